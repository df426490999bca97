import { expect, PROJECT, test } from './support/test.ts';

test('building and editing scorers overwrites and loses nothing', async ({ page, heddle }) => {
  const ticket = { type: 'string', pattern: '^T-' };
  await heddle.api.createScorer('tone', ticket, { name: 'Ticket', op_scope: ['chat'] });
  const val = { _class_name: 'AnnotationSpec', _bases: ['BaseObject', 'BaseModel'], field_schema: 5 };
  await heddle.api.post('/obj/create', { obj: { project_id: PROJECT, object_id: 'broken', val } });
  await page.goto(`/${PROJECT}/scorers`);
  await expect(page.getByRole('alert')).toContainText(/broken.*field_schema/);

  await page.keyboard.press('n');
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Name').fill('ticket');
  await dialog.getByLabel('Single choice').check();
  await dialog.getByLabel('Options').fill('Warm\nCurt');
  await expect(dialog.getByRole('region', { name: 'Preview' })).toContainText('Curt');
  await dialog.getByRole('button', { name: 'Save scorer' }).click();
  await expect(dialog.getByLabel('Name')).toHaveAccessibleDescription(/Another scorer has this name/);
  await dialog.getByLabel('Name').fill('Tone');
  await dialog.getByRole('button', { name: 'Save scorer' }).click();

  await page.getByRole('listitem', { name: 'Ticket' }).getByRole('button', { name: 'Edit' }).click();
  await dialog.getByLabel('Help for annotators').fill('As in the subject line');
  await dialog.getByRole('button', { name: 'Save new version' }).click();
  await expect(page.getByRole('button', { name: '2 versions' })).toBeVisible();

  const read = async (object_id: string) => (await heddle.api.post('/obj/read', { object_id, digest: 'latest' })).obj;
  expect(await read('tone')).toMatchObject({ version_index: 1, val: { field_schema: ticket, op_scope: ['chat'] } });
  expect((await read('tone_2')).val.field_schema).toEqual({ type: 'string', enum: ['Warm', 'Curt'] });

  await page.getByRole('button', { name: '2 versions' }).click();
  await page.getByRole('button', { name: 'Start from this' }).click();
  await dialog.getByRole('button', { name: 'Save new version' }).click();
  await expect(page.getByText('“Ticket” is back at v0.')).toBeVisible();
  expect((await read('tone')).version_index).toBe(0);
});
