import type { Page } from '@playwright/test';
import type { Client } from '../src/server/testing/client.ts';
import { expect, PROJECT, test } from './support/test.ts';

const ref = (tail: string) => `weave:///${PROJECT}/${tail}`;

async function saveObject(api: Client, object_id: string, val: object): Promise<string> {
  return (await api.post('/obj/create', { obj: { project_id: PROJECT, object_id, val } })).digest;
}

/** Each row's payload, marked if it belongs to a queue. */
async function stored(api: Client, call_id: string): Promise<string[]> {
  const { feedback }: { feedback: { feedback_type: string; payload: Record<string, string>; queue_id: unknown }[] } =
    await api.post('/call/feedback', { call_id });
  return feedback
    .map(
      (row) =>
        `${row.feedback_type.split('.').at(-1)}=${row.payload.value ?? row.payload.note}${row.queue_id ? ' in queue' : ''}`,
    )
    .sort();
}

async function openForm(page: Page, key = 'a') {
  const form = page.getByRole('form', { name: 'Your answers' });
  await expect(page.getByRole('button', { name: 'Annotate' })).toBeVisible();
  await page.keyboard.press(key);
  await expect(form).toBeVisible();
  return form;
}

test('a trace of thousands is walked, folded and opened by keyboard', async ({ page, heddle }) => {
  const step = (id: string, parent_id: string | null, more = {}) => ({
    id,
    op_name: id,
    parent_id,
    trace_id: 't',
    ...more,
  });
  await heddle.api.logCalls([
    step('agent', null),
    step('plan', 'agent', { exception: 'No plan' }),
    ...Array.from({ length: 2000 }, (_, at) => step(`step-${at}`, 'plan')),
    step('reply', 'agent', { output: 'All done' }),
    step('stray', 'never-sent'),
  ]);
  await page.goto(`/${PROJECT}/calls/step-1500`);
  const line = (name: RegExp) => page.getByRole('treeitem', { name });
  await expect(line(/step-1500/)).toBeInViewport();
  expect(await page.getByRole('treeitem').count()).toBeLessThan(100);

  for (const key of ['t', 'ArrowLeft', 'ArrowLeft', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  await expect(page.getByRole('region', { name: 'Call' })).toContainText('All done');
  await expect(page).toHaveURL(/calls\/reply$/);
  await expect(page.getByRole('treeitem')).toHaveText([/agent/, /plan\+2,000/, /reply/, /straydetached/]);

  for (const key of ['ArrowUp', 'ArrowRight', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('step-0');
  await expect(line(/plan failed/)).toHaveAttribute('aria-expanded', 'true');
});

test("answers outside a queue add or replace as the scorer says, and leave others' alone", async ({ page, heddle }) => {
  const { api } = heddle;
  const good = await api.createScorer(
    'good',
    { type: 'boolean' },
    { name: 'Is it good?', unique_among_creators: true },
  );
  await api.createScorer('stars', { type: 'integer', minimum: 1, maximum: 5 }, { op_scope: [ref('op/chat:*')] });
  await api.createScorer('recall', { type: 'boolean' }, { op_scope: [ref('op/search:*')] });
  await api.logCalls([{ id: 'c', op_name: ref('op/chat:abc') }]);
  const { id: queue_id } = await api.post('/annotation_queues', { name: 'Review', scorer_refs: [good] });
  const answer = { weave_ref: ref('call/c'), feedback_type: 'wandb.annotation.good', annotation_ref: good };
  await api.post('/feedback/create', { ...answer, payload: { value: true }, queue_id });
  await api.post('/feedback/create', { ...answer, payload: { value: true }, creator: 'script' });
  // Neither the page nor the form needs the browser's storage.
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('The storage is full.', 'QuotaExceededError');
    };
  });
  await page.goto(`/${PROJECT}/calls/c`);

  // A key that is held down answers one question only.
  const held = await openForm(page);
  await page.keyboard.down('1');
  await page.keyboard.down('1');
  await page.keyboard.up('1');
  await expect(held.getByRole('radio', { checked: true })).toHaveText([/Yes/]);
  await held.getByRole('button', { name: 'Discard' }).click();

  for (const keys of [
    ['y', '3', 'Enter'],
    ['n', '5', 'c', 'a', 'Control+Enter'],
  ]) {
    const form = await openForm(page);
    await expect(form).not.toContainText('recall');
    for (const key of keys) await page.keyboard.press(key);
    await expect(form).toBeHidden();
  }
  const saved = ['1=a', 'good=false', 'good=true', 'good=true in queue', 'stars=3', 'stars=5'];
  await expect.poll(() => stored(api, 'c')).toEqual(saved);
  const answers = page.getByRole('list', { name: 'Is it good?' });
  await expect(answers.getByRole('listitem')).toHaveText([/^Yes.*Review$/, /^Yesscript/, /^No/]);

  await answers.getByRole('button', { name: 'Delete' }).press('Enter');
  await expect(answers.getByRole('listitem')).toHaveText([/Review/, /script/]);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect.poll(() => stored(api, 'c')).toEqual(saved);
});

test('a save whose reply is lost says so, survives a reload, and is stored once', async ({ page, heddle }) => {
  await heddle.api.createScorer('errors', { type: 'integer', minimum: 0 });
  await heddle.api.logCalls([{ id: 'c' }]);
  await page.goto(`/${PROJECT}/calls/c`);
  const form = await openForm(page);
  await page.keyboard.type('-1\n');
  await expect(form.getByRole('alert')).toContainText('"errors" is invalid');

  await page.route('**/feedback/batch/create', (route) => route.fetch().then(() => route.abort()));
  await form.getByRole('textbox', { name: 'errors' }).fill('0');
  await page.keyboard.press('Enter');
  await expect(form).toBeHidden();
  const notice = page.getByRole('status').filter({ hasText: '1 waiting to be sent' });
  await expect(notice).toContainText('cannot be reached');
  await page.reload();
  await expect(notice).toContainText('cannot be reached');
  await page.unrouteAll({ behavior: 'wait' });
  await expect(page.getByText('waiting to be sent')).toBeHidden();
  expect(await stored(heddle.api, 'c')).toEqual(['errors=0']);
});

test('an answer that the outbox has not stored yet is a draft again after a reload', async ({ page, heddle }) => {
  await heddle.api.createScorer('errors', { type: 'integer', minimum: 0 });
  await heddle.api.logCalls([{ id: 'c' }]);
  await page.goto(`/${PROJECT}/calls/c`);
  const form = await openForm(page);
  await page.route('**/feedback/batch/create', (route) => route.abort());
  await page.evaluate(() => {
    IDBObjectStore.prototype.add = () => {
      throw new Error('The storage is full.');
    };
  });
  await page.keyboard.type('3\n');
  await expect(form).toBeHidden();
  await page.reload();
  await expect(form.getByRole('textbox', { name: 'errors' })).toHaveValue('3');
});

test('a manager limits a scorer to an op and to one answer each', async ({ page, heddle }) => {
  await heddle.api.createScorer('good', { type: 'boolean' });
  await heddle.api.logCalls([{ op_name: ref('op/chat:abc') }]);
  await page.goto(`/${PROJECT}/scorers`);
  await page.getByRole('button', { name: 'Edit' }).click();
  await page.getByText('More', { exact: true }).click();
  await page.getByRole('combobox', { name: 'Only for these ops' }).click();
  await page.getByRole('option', { name: 'chat' }).click();
  await page.getByLabel('One answer per person').check();
  await page.getByRole('button', { name: 'Save new version' }).click();
  await expect(page.getByRole('dialog')).toBeHidden();
  const { obj } = await heddle.api.post('/obj/read', { object_id: 'good', digest: 'latest' });
  expect(obj.val).toMatchObject({ op_scope: [ref('op/chat:*')], unique_among_creators: true });
});

test("the SDKs' links open calls, ops, objects and a dataset's rows", async ({ page, heddle }) => {
  const { api } = heddle;
  const files = { 'obj.py': await api.saveFile('def chat(): ...') };
  const op = await saveObject(api, 'chat', { _type: 'CustomWeaveType', weave_type: { type: 'Op' }, files });
  const rows = Array.from({ length: 30 }, (_, at) => ({ question: `Question ${at + 1}` }));
  const table = await api.post('/table/create', { table: { project_id: PROJECT, rows } });
  const dataset = await saveObject(api, 'qa', { rows: ref(`table/${table.digest}`) });
  const first = await saveObject(api, 'exam', { parts: { dataset: ref(`object/qa:${dataset}`) } });
  await saveObject(api, 'exam', { retired: true });
  const heading = page.getByRole('heading', { level: 1 });

  // The link is printed before the call is sent.
  await page.goto(`/${PROJECT}/r/call/c`);
  await expect(page.getByText('This call is not here')).toBeVisible();
  await api.logCalls([
    { id: 'c', op_name: ref(`op/chat:${op}`), output: 'Mine' },
    { op_name: 'other', output: 'Not mine' },
  ]);
  await expect(heading).toHaveText('chat');
  await page.goto(`/${PROJECT}/weave/calls/c`);
  await expect(heading).toHaveText('chat');
  await page.goto(`/${PROJECT}/weave`);
  await expect(page.getByRole('grid')).toContainText('Not mine');

  await page.goto(`/${PROJECT}/weave/ops/chat/versions/${op}`);
  await expect(page.getByRole('group', { name: 'Code' })).toContainText('def chat(): ...');
  await page.getByRole('link', { name: 'See its calls' }).click();
  await expect(page.getByRole('grid')).toContainText('Mine');
  await expect(page.getByRole('grid')).not.toContainText('Not mine');

  await page.goto(`/${PROJECT}/weave/objects/exam/versions/latest`);
  await expect(page.getByRole('group', { name: 'Value' })).toContainText('retired');
  await page.getByRole('link', { name: /^v0/ }).click();
  await expect(page).toHaveURL(`/${PROJECT}/objects/exam/versions/${first}`);
  await page.getByRole('link', { name: 'qa' }).click();
  await page.getByRole('button', { name: 'Go to next page' }).click();
  await expect(page.getByRole('table').getByRole('row')).toHaveText([
    /question/,
    /26/,
    /27/,
    /28/,
    /29/,
    /Question 30/,
  ]);
  await page.goto(`/${PROJECT}/weave/objects/qa/versions/unknown`);
  await expect(page.getByText('This version is not here')).toBeVisible();
});

test('Connect gives lines that copy over plain http, and says when calls arrive', async ({ page, heddle }) => {
  await page.addInitScript('delete Navigator.prototype.clipboard');
  await page.goto(`/${PROJECT}/queues`);
  await page.getByRole('link', { name: 'Connect your code' }).click();
  await expect(page.getByText('Waiting for the first call')).toBeVisible();
  await page.getByRole('tab', { name: 'Node' }).click();
  await expect(page.getByRole('group', { name: 'hello.mjs' })).toBeVisible();
  await page.getByRole('group', { name: 'Shell' }).getByRole('button', { name: 'Copy' }).click();
  await expect(page.getByRole('button', { name: 'Copied' })).toBeVisible();

  await heddle.api.logCalls([{ id: 'c' }]);
  await expect(page.getByRole('status')).toContainText('1 call has arrived');
  await page.goto(`/${PROJECT}/calls/c`);
  const form = await openForm(page, 'c');
  await page.keyboard.press('ControlOrMeta+v');
  await expect(form.getByRole('textbox', { name: 'Note' })).toHaveValue(
    new RegExp(`^export WF_TRACE_SERVER_URL=${heddle.url}$`, 'm'),
  );
});
