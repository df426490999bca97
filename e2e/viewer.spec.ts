import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { ExactNumber } from '../src/domain/json/json.ts';
import type { Client } from '../src/server/testing/client.ts';
import { annotateUrl, press, showsItem } from './support/annotator.ts';
import { expect, PROJECT, test } from './support/test.ts';

const PIXEL = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==';

const callIn = (page: Page) => page.getByRole('region', { name: 'Call', exact: true });
const saved = (type: string, files: object) => ({ _type: 'CustomWeaveType', weave_type: { type }, files });

async function annotate(page: Page, api: Client, ...calls: object[]) {
  const queue = await api.seedQueue({ calls });
  await page.goto(annotateUrl(queue));
  await expect(callIn(page).getByRole('group').first()).toBeVisible();
  return { queue, call: callIn(page) };
}

/** A minute of silence: 8-bit mono at 8 kHz. */
function wave() {
  const bytes = Buffer.alloc(44 + 480_000, 128);
  bytes.write('RIFF....WAVEfmt ');
  bytes.write('data', 36);
  const fields = { 4: bytes.length - 8, 16: 16, 20: 0x10001, 24: 8000, 28: 8000, 32: 0x80001, 40: bytes.length - 44 };
  for (const [at, value] of Object.entries(fields)) bytes.writeUInt32LE(value, Number(at));
  return bytes;
}

test('each paragraph has its own direction, in the viewer and in the note', async ({ page, heddle }) => {
  const { call } = await annotate(page, heddle.api, { output: 'مرحبا بك.\n\nWelcome.\n\n- بند أول' });
  await expect(call.getByText('مرحبا')).toHaveCSS('direction', 'rtl');
  await expect(call.getByText('Welcome')).toHaveCSS('direction', 'ltr');
  await expect(call.getByRole('listitem')).toHaveCSS('direction', 'rtl');
  const note = page.getByRole('textbox', { name: 'Note' });
  await note.fill('ملاحظة.\nA note.');
  await expect(note).toHaveCSS('unicode-bidi', 'plaintext');
});

test('2 MB of Markdown is formatted only where it is read, and its end can be reached', async ({ page, heddle }) => {
  const content = `${'## A heading\n\nSome **bold** words, and a list:\n\n- one\n- two\n\n'.repeat(35_000)}The **very** end.`;
  const next = { inputs: { question: 'Question 2' } };
  const { call } = await annotate(page, heddle.api, { output: { role: 'assistant', content } }, next);
  await expect(call.getByRole('heading').first()).toBeVisible();
  // Formatted whole, it would be some 280,000 elements, and keys would wait for seconds.
  expect(await call.locator('*').count()).toBeLessThan(5000);
  await expect(async () => {
    await call.evaluate((pane) => pane.scrollTo(0, pane.scrollHeight));
    await expect(call.locator('strong', { hasText: 'very' })).toBeInViewport({ timeout: 500 });
  }).toPass();
  await press(page, 'y', 'Enter');
  await showsItem(page, 2);
});

test('J walks a long conversation, and the last of a thousand messages can be reached', async ({ page, heddle }) => {
  const messages = Array.from({ length: 1000 }, (_, at) => ({ role: 'user', content: `Turn ${at + 1}` }));
  const { call } = await annotate(page, heddle.api, { inputs: { messages } });
  await press(page, ...'j'.repeat(30));
  await expect(call.locator('[data-current-stop]')).toContainText('Turn 30');
  await expect(call.locator('[data-current-stop]')).toBeInViewport();
  await expect(async () => {
    await call.evaluate((pane) => pane.scrollTo(0, pane.scrollHeight));
    await expect(call.getByText('Turn 1000')).toBeInViewport({ timeout: 500 });
  }).toPass();
});

test('tags and line breaks are visible, nothing runs or loads unasked, and R shows the exact text', async ({
  page,
  heddle,
}) => {
  const fetched: string[] = [];
  page.on('request', (request) => fetched.push(request.url()));
  const image = `${heddle.url}/favicon.svg?logged`;
  const prompt = `<rules>\n  Be **kind**\n</rules>\n\n<img src="${image}" onerror="throw 1"> [Go](javascript:throw(1))\n\n![logo](${image})`;
  const { call } = await annotate(page, heddle.api, { inputs: { prompt } });
  expect(await call.getByText('<rules>').innerText()).toBe('<rules>\n  Be kind\n</rules>');
  await expect(call.getByText('[Go](javascript:throw(1))')).toBeVisible();
  await expect(call.locator('img, a[href^="javascript"]')).toHaveCount(0);
  expect(fetched).not.toContain(image);
  await press(page, 'j', 'o');
  await expect(call.getByRole('img', { name: 'logo' })).toHaveJSProperty('complete', true);
  expect(fetched).toContain(image);
  await press(page, 'r');
  await expect(call.getByText('**kind**')).toHaveJSProperty('textContent', prompt);
});

test('JSON within a string is readable, and long numbers keep their digits', async ({ page, heddle }) => {
  const digits = '203948571029384757';
  const tool_calls = [{ id: 'c', function: { name: 'find', arguments: `{"id": ${digits}}` } }];
  const inputs = { order: new ExactNumber(digits), reply: { role: 'assistant', tool_calls } };
  const { call, queue } = await annotate(page, heddle.api, {
    inputs,
    output: JSON.stringify('{"greeting": "\\u4f60\\u597d"}'),
  });
  await expect(call.getByRole('group', { name: 'output' }).getByText('"你好"')).toBeVisible();
  await expect(call.getByRole('definition')).toHaveText(digits);
  await expect(call.getByRole('button', { name: `find(id: ${digits})` })).toBeVisible();

  await heddle.api.complete(queue, queue.itemIds[0], { good: true });
  for (const format of ['jsonl', 'csv']) {
    const exported = await page.request.get(`${queue.path}/export`, { params: { project_id: PROJECT, format } });
    expect((await exported.text()).split(digits)).toHaveLength(3);
  }
  await page.goto(`/${PROJECT}/calls`);
  await expect(page.getByRole('gridcell', { name: '你好' })).toBeVisible();
});

const RICH = [
  'Either $x^2$, at $5 and $10, or',
  '\\[ \\frac{a}{b} \\]',
  `| Size | ${'Price | '.repeat(12)}\n|---|${'---|'.repeat(12)}\n| Large | 7 |`,
  '```python\nreturn "done" # at last\n```',
].join('\n\n');

test('maths and colours for code are fetched only for a call that has them', async ({ page, heddle }) => {
  const fetched: string[] = [];
  page.on('request', (request) => fetched.push(request.url()));
  page.on('console', (message) => expect(message.text()).not.toContain('Content Security Policy'));
  await annotate(page, heddle.api, { output: 'It is **$5**.' });
  expect(fetched.filter((url) => /typeset|highlight|katex/i.test(url))).toEqual([]);

  const [id] = await heddle.api.logCalls([{ output: RICH }]);
  await page.goto(`/${PROJECT}/calls/${id}`);
  const call = callIn(page);
  await expect(call.locator('.katex annotation')).toHaveText(['x^2', '\\frac{a}{b}']);
  await expect(call.getByText('at $5 and $10, or')).toBeVisible();
  await expect(call.getByRole('cell', { name: 'Large' })).toBeVisible();
  await expect(call.locator('.hljs-keyword')).toHaveText('return');
  expect(fetched.filter((url) => !url.startsWith(heddle.url))).toEqual([]);
});

test('a formula and code stay readable when their libraries cannot be fetched', async ({ page, heddle }) => {
  await page.route(/typeset|highlight/, (route) => route.abort());
  const { call } = await annotate(page, heddle.api, { output: RICH });
  await expect(call.getByText('$x^2$')).toBeVisible();
  await expect(call.getByText('return "done"')).toBeVisible();
});

test('an annotator reads the refs, images and sounds of an item, and one lost ref costs nothing else', async ({
  heddle,
  signUp,
}) => {
  const { api } = heddle;
  const photo = saved('PIL.Image.Image', { 'image.png': await api.saveFile(Buffer.from(PIXEL, 'base64')) });
  const voice = saved('wave.Wave_read', { 'audio.wav': await api.saveFile(wave()) });
  const brief = saved('rich.markdown.Markdown', { 'markup.md': await api.saveFile('# The brief') });
  const metadata = await api.saveFile('{"mimetype": "application/pdf", "filename": "bill.pdf"}');
  const bill = saved('Content', { content: await api.saveFile('%PDF'), 'metadata.json': metadata });
  const { digest, row_digests } = await api.post('/table/create', {
    table: { project_id: PROJECT, rows: [{ question: 'What is shown?', photo }] },
  });
  const val = { rows: `weave:///${PROJECT}/table/${digest}` };
  const dataset = await api.post('/obj/create', { obj: { project_id: PROJECT, object_id: 'qa', val } });
  const inputs = {
    voice,
    example: `weave:///${PROJECT}/object/qa:${dataset.digest}/attr/rows/id/${row_digests[0]}`,
    lost: `weave:///${PROJECT}/object/gone:${dataset.digest}`,
    foreign: `weave:///other/project/object/secret:${dataset.digest}`,
    brief,
    bill,
  };
  const queue = await api.seedQueue({ calls: [{ inputs }] });
  const { page } = await signUp('ana', 'annotator');
  await page.goto(annotateUrl(queue));
  const field = (name: string) => callIn(page).getByRole('group', { name, exact: true });
  await expect(field('Example › Question')).toContainText('What is shown?');
  await expect(field('Example › Photo').getByRole('img')).toHaveJSProperty('naturalWidth', 1);
  await expect(field('Lost')).toContainText('gone It was not found.');
  await expect(field('Foreign')).toContainText(/secret \w/);
  await expect(field('Foreign')).not.toContainText('Loading');
  await expect(field('Brief').getByRole('heading')).toHaveText('The brief');
  await expect(field('Bill').getByRole('link')).toHaveText('Download bill.pdf');
  const sound = field('Voice').locator('audio');
  await expect(sound).toHaveJSProperty('duration', 60);
  await expect(sound).toHaveJSProperty('paused', true);
  await press(page, 'j', 'o');
  await expect(sound).toHaveJSProperty('paused', false);
});

test('J and O open what is folded: tools, reasoning, documents and a traceback', async ({ page, heddle }) => {
  const frame = { filename: 'shop.py', line_number: 3, function_name: 'find', text: 'raise KeyError(7)' };
  const { call } = await annotate(page, heddle.api, {
    inputs: {
      tools: [{ name: 'find', description: 'Finds an order' }],
      context: [`${'Tents fold. '.repeat(300)}\n\nSo do chairs.`],
    },
    output: { role: 'assistant', content: [{ type: 'thinking', thinking: '**Hm**' }] },
    exception: JSON.stringify({ type: 'KeyError', message: '7', traceback: [frame] }),
  });
  await expect(call.getByText('KeyError: 7')).toBeVisible();
  for (const [text, keys] of Object.entries({
    'Finds an order': 'jo',
    'So do chairs.': 'jo',
    Hm: 'jo',
    'raise KeyError': 'jjo',
  })) {
    const folded = call.locator('button + div').getByText(text);
    await expect(folded).toBeHidden();
    await press(page, ...keys);
    await expect(folded).toBeVisible();
  }
});

test('candidates stand side by side in a wider column, and stacked on a phone', async ({ page, heddle }) => {
  const inputs = { question: 'Which way?', model: 'small', seed: 1 };
  const { call } = await annotate(page, heddle.api, { inputs, output: { response1: RICH, response2: 'Go **left**.' } });
  const boxes = () =>
    Promise.all(['A: Response 1', 'B: Response 2'].map((name) => call.getByRole('group', { name }).boundingBox()));
  await expect(call.locator('.hljs-keyword')).toBeVisible();
  await expect(call.locator('.katex')).toHaveCount(2);
  const [a, b] = await boxes();
  expect(b.y).toBe(a.y);
  expect(b.x + b.width - a.x).toBeGreaterThan(900);

  await page.setViewportSize({ width: 390, height: 800 });
  const [above, below] = await boxes();
  expect(below.y).toBeGreaterThan(above.y + above.height);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await new AxeBuilder({ page }).include('[data-wide] > :not(:first-child)').analyze();
    expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([]);
  }
});
