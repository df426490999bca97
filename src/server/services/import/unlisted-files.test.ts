import { describe, expect, test } from 'vitest';
import { importer, jsonl } from '../../testing/importer.ts';

const ASK = 'When does the shop open on Sundays?';
const REPLY = 'We open at ten on Sundays, and close at four.';
const ROWS = [1, 2].map((n) => ({ prompt: `${ASK} ${n}`, response: `${REPLY} ${n}` }));
const [PROMPTS, REPLIES] = [ROWS.map((row) => row.prompt), ROWS.map((row) => row.response)];
const CALLS = ROWS.map(({ prompt, response }) => ({ inputs: { prompt }, output: response }));
const CHAT = [
  { role: 'user', content: ASK },
  { role: 'assistant', content: REPLY },
];

describe('records', () => {
  test.for<[string, unknown]>([
    ['deep within objects', { run: { name: 'a', report: { cases: ROWS } } }],
    ['between large fields', { log: 'x'.repeat(2_000_000), data: ROWS, stats: Array(9000).fill({ n: 1 }) }],
    ['beside a shorter list', { templates: [{ text: ASK }], cases: ROWS }],
    ['under a name of content', { conversations: ROWS }],
    ['in a map from ids', { a: ROWS[0], b: ROWS[1] }],
    ['in a nested map', { version: 1, by_id: { 17: ROWS[0], 18: ROWS[1] } }],
    ['in lists of cells', { model: 'm', prompt: PROMPTS, response: REPLIES }],
    [
      'in columns with an index',
      { prompt: { q1: PROMPTS[0], q2: PROMPTS[1] }, response: { q1: REPLIES[0], q2: REPLIES[1] } },
    ],
    ['in a grid', { columns: ['prompt', 'response'], index: [0, 1], data: ROWS.map(Object.values) }],
  ])('are found %s', async ([, document]) => {
    const { load, calls } = await importer();
    await load(JSON.stringify(document));
    expect(await calls()).toMatchObject(CALLS);
    expect(await load(JSON.stringify(document, null, 2))).toMatchObject({ added: 0, duplicates: 2 });
  });

  test('are asked for where several lists could be meant', async () => {
    const { load, calls } = await importer();
    const text = JSON.stringify({ splits: { train: [{ prompt: ASK, response: 'No' }], test: ROWS } });
    const choices = ['splits.train', 'splits.test', '.'].map((value) => ({ value }));
    await expect(load(text)).rejects.toMatchObject({ details: { ambiguity: { option: 'records', choices } } });
    await expect(load(text, { records: 'dev' })).rejects.toThrow('There are no records at "dev".');
    await expect(load('prompt\nHi\n', { records: 'dev' })).rejects.toThrow('this file is CSV');
    expect(await load(text, { records: '$.splits.test[*]' })).toMatchObject({ records: 'splits.test' });
    expect(await calls()).toMatchObject(CALLS);
    expect((await calls())[0].attributes).toEqual({});
  });

  test.for<[string, unknown, string, string]>([
    ['one_call', { query: 'Hours?', hits: PROMPTS.map((text) => ({ text })) }, 'hits', 'one call'],
    ['one_call', [{ page: { cases: ROWS } }], 'page.cases', 'an array'],
    ['inner_records', { data: [{ cases: ROWS }, { cases: [] }] }, 'data.cases', 'each row'],
  ])('that stay within a call are pointed out as %s (%#)', async ([kind, document, path]) => {
    const { load } = await importer();
    expect((await load(JSON.stringify(document))).warnings).toEqual([{ kind, paths: [path], count: 2 }]);
    expect(await load(JSON.stringify(document), { records: path })).toMatchObject({ added: 2, warnings: [] });
  });

  test('keep the small fields beside them, and the large ones are named', async () => {
    const { load, calls } = await importer();
    const report = await load(JSON.stringify({ system: 'Be brief.', seed: 1, log: 'x'.repeat(20_000), cases: ROWS }));
    expect(report.warnings).toEqual([{ kind: 'left_out', paths: ['log'] }]);
    expect((await calls())[0]).toMatchObject({
      inputs: { system: 'Be brief.' },
      attributes: { file_info: { seed: 1 } },
    });
  });

  test.for<[string, unknown]>([
    [
      'a request',
      {
        messages: CHAT,
        tools: [
          { name: 'a', description: ASK },
          { name: 'b', description: ASK },
        ],
      },
    ],
    ['a request and its response', { request: { messages: CHAT }, response: { choices: [{ message: CHAT[1] }] } }],
    [
      'the steps of one run',
      {
        steps: [
          { source: 'user', message: ASK },
          { source: 'agent', message: REPLY },
        ],
      },
    ],
    ['two candidates', { prompt: ASK, responses: REPLIES, scores: [1, 2] }],
  ])('are not sought in %s', async ([, document]) => {
    const { load } = await importer();
    expect(await load(JSON.stringify(document))).toMatchObject({ added: 1, warnings: [] });
  });
});

describe('rows that are messages', () => {
  test('become one conversation, unless the user wants rows', async () => {
    const { load, calls } = await importer();
    expect(await load(JSON.stringify(CHAT))).toMatchObject({ added: 1, conversations: { column: null } });
    expect(await calls()).toMatchObject([{ inputs: { messages: CHAT } }]);
    expect(await load(jsonl(CHAT), { input: ['messages'], guess: false })).toMatchObject({ duplicates: 1 });
    expect(await load(jsonl(CHAT), { as_table: true })).toMatchObject({ added: 2 });
    expect(await load(jsonl(CHAT), { input: ['content'] })).toMatchObject({ duplicates: 2 });
  });

  test('are joined by their id in the order of their turns, with their ratings hidden', async () => {
    const { load, calls } = await importer();
    await load('Session ID,turn,speaker,text,rating\na,2,bot,Yo,5\nb,1,customer,Bye,\na,1,customer,Hi,\n');
    const stored = await calls();
    expect(stored.map((call) => call.inputs)).toEqual([
      {
        messages: [
          { role: 'user', content: 'Hi' },
          { role: 'assistant', content: 'Yo' },
        ],
      },
      { messages: [{ role: 'user', content: 'Bye' }] },
    ]);
    expect(stored[0].attributes).toMatchObject({ 'Session ID': 'a', message_metadata: [{}, { rating: '5' }] });
  });

  test('are joined by their id within an object too', async () => {
    const { load } = await importer();
    const messages = [1, 2].flatMap((chat_id) => CHAT.map((message) => ({ ...message, chat_id })));
    expect(await load(JSON.stringify({ messages }))).toMatchObject({ added: 2, conversations: { column: 'chat_id' } });
  });

  test('keep an unknown speaker, and a line of totals is pointed out', async () => {
    const { load, calls } = await importer();
    const report = await load('chat_id,role,content,rating\na,User:,Hi,\na,assistant,Yo,5\na,guide,Hey,4\nTotal,,,9\n');
    expect(report.empty).toEqual({ count: 1, first_line: 5 });
    expect((await calls())[0].inputs.messages).toEqual([
      { role: 'user', content: 'Hi' },
      { role: 'assistant', content: 'Yo' },
      { role: 'guide', content: 'Hey' },
    ]);
  });

  test('stay apart if they have one speaker, and a broken one is still named', async () => {
    const { load } = await importer();
    expect(await load(jsonl([CHAT[1], CHAT[1]]))).toMatchObject({ added: 2 });
    await expect(load(`${jsonl(CHAT)}\n{"role":`)).rejects.toThrow('Line 3: This is not valid JSON');
  });
});

test('nested fields are shown without the answer key beside them', async () => {
  const { load, calls } = await importer();
  const text = jsonl([{ doc: { question: ASK, answer: 'Ten' }, result: { text: REPLY, score: 1 } }]);
  const { mapping } = await load(text);
  expect((await calls()).map(({ inputs, output, attributes }) => [inputs, output, attributes])).toEqual([
    [{ 'doc.question': ASK }, REPLY, { doc: { answer: 'Ten' }, result: { score: 1 } }],
  ]);
  expect(await load(text, { input: mapping.inputs, output: mapping.output, guess: false })).toMatchObject({ added: 0 });
});

test('the longest texts are pointed out if they are hidden, and can be chosen by their path', async () => {
  const { load } = await importer();
  const text = jsonl(ROWS.map(({ response }) => ({ prompt: 'Hours?', meta: { said: response } })));
  expect((await load(text)).warnings).toEqual([{ kind: 'hidden_text', paths: ['meta.said'] }]);
  expect(await load(text, { output: ['meta.said'] })).toMatchObject({ added: 2, warnings: [] });
});

test("a grader's hidden reasons cause no warning", async () => {
  const { load } = await importer();
  const text = jsonl(
    [1, 2].map((n) => ({ input: 'Hours?', output: 'Ten', checks: [{ score: n, reason: REPLY + n }] })),
  );
  expect(await load(text)).toMatchObject({ added: 2, warnings: [] });
});
