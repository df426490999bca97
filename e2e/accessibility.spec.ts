import type { Page, Route } from '@playwright/test';
import { buildMarksSchema } from '../src/domain/marks/marks-schema.ts';
import type { Client } from '../src/server/testing/client.ts';
import { JUDGE_PATH, scoreCalls } from '../src/server/testing/judge-scores.ts';
import { annotateUrl, press, showsItem } from './support/annotator.ts';
import { barriersOn, PHONE } from './support/barriers.ts';
import { expect, PROJECT, test } from './support/test.ts';

const REPLY = `# Refund\n\nSee [the policy](/policy).\n\n| Item | Price |\n|-|-|\n| Tent | 249 |\n\n\`\`\`js\nconst ${'long'.repeat(30)} = 1;\n\`\`\``;

/** One project with something of everything: each kind of question, a trace with a failure, answers, a claim, objects. */
async function seed(api: Client) {
  const lookUp = { id: '1', function: { name: 'get_order', arguments: '{"order_id": 48213}' } };
  const messages = [
    { role: 'system', content: 'Be fair.\n'.repeat(40) },
    { role: 'user', content: 'My tent is broken.' },
    { role: 'assistant', tool_calls: [lookUp] },
    { role: 'tool', tool_call_id: '1', content: '{"refundable": false}' },
  ];
  const queue = await api.seedQueue({
    name: 'Refund conversations of the outdoor shop',
    description: 'Be **fair**.',
    annotators_per_item: 2,
    blind: false,
    show_trace: true,
    calls: ['a', 'b', 'c'].map((id) => ({ id, trace_id: id, thread_id: 'tent', inputs: { messages }, output: REPLY })),
    scorers: {
      fixed: { type: 'string', 'x-corrects': 'output' },
      good: { type: 'boolean' },
      score: { type: 'integer', minimum: 0, maximum: 9 },
      tags: { type: 'array', items: { enum: ['Tone', 'Facts'] } },
      topic: { enum: Array.from({ length: 12 }, (_, at) => `Topic ${at}`) },
      cost: { type: 'number' },
      coined: { type: 'array', 'x-tags': true },
    },
    optional: ['score', 'tags', 'topic', 'cost', 'coined'],
  });
  const marked = await api.seedQueue({
    name: 'Marked',
    calls: [{ inputs: { messages }, output: REPLY }],
    scorers: { claims: buildMarksSchema('output', ['Wrong', 'Vague']) },
  });
  const empty = await api.seedQueue({ name: 'Finished', calls: 1 });
  await api.complete(empty, empty.itemIds[0]!, { good: true });
  await api.complete(queue, queue.itemIds[0]!, { fixed: 'Sorry.', good: false }, { note: 'Too long' });
  await api.put(`${queue.path}/items/${queue.itemIds[0]}/rulings`, { values: { [queue.refs.good!]: true } });
  await api.post(`${queue.path}/claims`);
  const refOf = (name: string) => `weave:///${PROJECT}/${name}:abc`;
  const inputs = { self: refOf('object/exam'), model: refOf('object/Tutor') };
  const run = { op_name: refOf('op/Evaluation.evaluate'), inputs, output: { right: { mean: 1 } } };
  await api.logCalls([run]);
  const columns = ['right', 'gone'].map((scorer_name) => ({
    evaluation_object_ref: inputs.self,
    scorer_name,
    summary_metric_path: 'mean',
  }));
  await api.post('/obj/create', {
    obj: { project_id: PROJECT, object_id: 'board', val: { columns }, builtin_object_class: 'Leaderboard' },
  });
  await api.logCalls([{ op_name: 'search', trace_id: 'a', parent_id: 'a', exception: 'Timed out' }]);
  const table = await api.post('/table/create', { table: { project_id: PROJECT, rows: [{ question: 'Why?' }] } });
  const val = { rows: `weave:///${PROJECT}/table/${table.digest}` };
  await api.post('/obj/create', { obj: { project_id: PROJECT, object_id: 'exam', val } });
  return {
    queue: `queues/${queue.id}`,
    marked: `queues/${marked.id}`,
    empty: `queues/${empty.id}`,
    item: queue.itemIds[0],
  };
}

/** Two people who differ, and a judge with a value that fits no answer. Answers the path of the results. */
async function seedResults(manager: Client, annotator: Client): Promise<string> {
  const scorers = { stars: { type: 'integer', minimum: 1, maximum: 5 }, why: { type: 'string' } };
  const queue = await manager.seedQueue({ name: 'Judged', scorers, annotators_per_item: 2 });
  for (const [at, itemId] of queue.itemIds.entries()) {
    await manager.complete(queue, itemId, { stars: 1 + at, why: 'Short' });
    await annotator.complete(queue, itemId, { stars: 1 + 2 * at, why: 'Clear' });
  }
  await scoreCalls(manager, queue, [1, 'unsure', 5]);
  return `queues/${queue.id}/results?${new URLSearchParams({ judge: JUDGE_PATH })}`;
}

type Who = 'admin' | 'annotator' | 'nobody';
/** A text to wait for, or something to do. */
type Step = string | ((page: Page) => Promise<unknown>);

const click = (name: string | RegExp) => (page: Page) => page.getByRole('button', { name }).first().click();
const keys =
  (...names: string[]) =>
  (page: Page) =>
    press(page, ...names);
const upload = (text: string) => (page: Page) =>
  page.locator('input[type=file]').setInputFiles({ name: 'run.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });

/** Each line is a page: who opens it, its path within the project or from the root, and the steps to the state to check. */
function views(
  { queue, marked, empty, item }: Awaited<ReturnType<typeof seed>>,
  joinLink: string,
  results: string,
): [Who, string, ...Step[]][] {
  return [
    ['nobody', '/', 'Password'],
    ['nobody', joinLink, 'Password'],
    ['nobody', '/nowhere', 'no such page'],
    ['annotator', 'queues', 'Refund conversations'],
    [
      'annotator',
      `${queue}/annotate`,
      'Too long',
      keys('e', 'x', 'Escape', 'Enter', 'Enter'),
      'needs an answer',
      '^x$',
    ],
    ['annotator', `${queue}/annotate`, 'Too long', keys('t'), 'search', keys('l'), 'Timed out'],
    ['annotator', `${queue}/annotate`, 'Too long', keys('?'), 'All keys'],
    ['annotator', `${marked}/annotate`, 'the policy', keys('v', '1', 'a'), '“Refund”'],
    ['annotator', `${empty}/annotate`, 'This queue is done'],
    ['admin', 'queues', 'Refund conversations'],
    [
      'admin',
      'queues',
      click('Project:'),
      (page) => page.getByRole('menuitem', { name: 'New project' }).click(),
      'Cancel',
    ],
    ['admin', 'queues/new?op=chat', 'Which is better', 'inputs.messages'],
    ['admin', queue, 'Export', '1–3 of 3'],
    ['admin', queue, click(/held/), 'Free'],
    ['admin', `${queue}?item=${item}`, 'Too long'],
    [
      'admin',
      `${queue}/notes`,
      'Too long',
      keys('n', 'a'),
      'Make the kind',
      keys('Enter'),
      'Put 1 note into',
      'All saved',
    ],
    ['admin', `${queue}/settings`, 'Blind'],
    ['admin', results, 'Not mapped', (page) => page.getByText('1 pair of annotators').click(), 'Linear weights'],
    ['admin', `${results}&split=op_name`, 'Not mapped', click('stars · chat · 1'), 'Answer 1'],
    ['admin', `${queue}/adjudicate?item=${item}`, 'Too long', keys('z'), 'Not saved yet'],
    ['admin', queue, click('Export'), keys('End', 'Enter'), 'next version', keys('Enter'), 'Python'],
    ['admin', queue, click('Export'), keys('c', 'h', 'Enter'), 'The first example'],
    ['admin', 'leaderboards', '2 columns'],
    ['admin', 'leaderboards/board', 'Tutor'],
    ['admin', 'leaderboards/board', 'Tutor', keys('e'), 'Add a column'],
    ['admin', 'calls', '1–\\d+ of'],
    ['admin', 'calls', '1–\\d+ of', keys('f'), 'Roots only'],
    ['admin', 'calls', '1–\\d+ of', keys('s'), 'Cancel'],
    [
      'admin',
      'calls',
      (page) => page.getByRole('checkbox', { name: 'Select all rows' }).click(),
      keys('d'),
      'keep the answers',
      keys('ArrowDown'),
      'This removes',
    ],
    ['admin', 'calls', click('Project:'), (page) => page.getByRole('menuitem', { name: 'Delete' }).click(), 'Cancel'],
    ['admin', 'calls', click('Copy as code'), 'Close'],
    ['admin', 'calls?call=a', 'get_order'],
    ['admin', 'calls?list=threads', 'First input'],
    ['admin', 'calls/a', 'search', click('Annotate'), 'Accept as it is'],
    ['admin', 'objects/exam/versions/latest', 'Why'],
    ['admin', 'connect', 'pip install'],
    ['admin', 'import', upload('question,answer\nWhy?,Because.\n'), 'Because|Imported'],
    ['admin', 'scorers', 'Correction of Output'],
    ['admin', 'scorers', click('Edit'), 'What annotators see'],
    ['admin', 'team', 'Ann'],
    ['admin', 'team', click('Invite someone'), 'For whom'],
    ['admin', '/account', 'API key'],
    ['admin', '/acme/new/queues', 'Import'],
  ];
}

test('no page has a serious axe finding, light or dark, or overflows a phone', async ({ page, heddle, signUp }) => {
  test.setTimeout(600_000);
  const seeded = await seed(heddle.api);
  const admin = await signUp('Boss', 'admin', '--adopt');
  const annotator = await signUp('Ann', 'annotator');
  const pages = { nobody: page, admin: admin.page, annotator: annotator.page };
  const results = await seedResults(admin.api, annotator.api);
  const invitation = await admin.api.post('/team/invitations', { role: 'annotator' });
  for (const [who, path, ...steps] of views(seeded, invitation.path, results)) {
    await test.step(`${who} at ${path}`, async () => {
      const tab = pages[who];
      await tab.setViewportSize(PHONE);
      await tab.goto(path.startsWith('/') ? path : `/${PROJECT}/${path}`);
      for (const step of steps) {
        if (typeof step !== 'string') await step(tab);
        else await expect(tab.getByText(new RegExp(step)).filter({ visible: true }).first()).toBeVisible();
      }
      expect.soft(await barriersOn(tab), `${who} at ${path}`).toEqual([]);
    });
  }
});

test('the check finds what it looks for', async ({ page }) => {
  await page.setViewportSize(PHONE);
  await page.setContent(`<!doctype html><html lang="en"><title>Faults</title>
    <style>@media (prefers-color-scheme: dark) { p { background: #222 } }</style>
    <p style="width: 400px">Dark on dark</p>`);
  expect(await barriersOn(page)).toEqual([
    expect.stringMatching(/^color-contrast .dark, 390/),
    expect.stringMatching(/^overflow/),
    expect.stringMatching(/^color-contrast .dark, 1440/),
  ]);
});

test('a screen reader is told of each item, also of two alike', async ({ page, heddle }) => {
  await page.goto(annotateUrl(await heddle.api.seedQueue()));
  const announced = page.locator('[aria-live=polite]');
  await expect(announced).toHaveText('Item 1, new: chat');
  await press(page, 'y', 'Enter');
  await expect(announced).toHaveText('Item 2, new: chat');
  await press(page, 'ArrowLeft');
  await expect(announced).toHaveText('Item 1, seen before: chat');
});

test('on a phone, others’ answers that come late do not move the form', async ({ heddle, signUp }) => {
  const queue = await heddle.api.seedQueue({ annotators_per_item: 2, blind: false });
  await heddle.api.complete(queue, queue.itemIds[0]!, { good: true });
  const { page } = await signUp('Ann', 'annotator');
  await page.setViewportSize(PHONE);
  const held = new Promise<Route>((resolve) => void page.route('**/call/feedback', resolve, { times: 1 }));
  await page.goto(annotateUrl(queue));
  await showsItem(page, 1);
  const question = page.getByRole('group', { name: 'good' });
  await page.evaluate(() => document.fonts.ready);
  const before = await question.boundingBox();
  await (await held).continue();
  await expect(page.getByRole('region', { name: 'What others said' })).toContainText('Yes');
  expect(await question.boundingBox()).toEqual(before);
});
