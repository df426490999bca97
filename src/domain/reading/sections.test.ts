import { expect, test } from 'vitest';
import { callWith, chatMessage } from '../testing/call-with.ts';
import { readException } from './exception.ts';
import { followRefs, withRefsResolved } from './resolved-refs.ts';
import { areSectionsEmpty, buildSections } from './sections.ts';

const sections = (call, fields = []) => buildSections(callWith(call), fields);
const outline = (call, fields = []) =>
  sections(call, fields).map(({ kind, field, fields }) =>
    field ? `${field.path}: ${field.form.kind}` : (fields?.map(({ path }) => path) ?? kind),
  );
const saved = (type, val) => ({ _type: 'CustomWeaveType', weave_type: { type }, val });

test('a request reads as its settings, its tools, its system prompt and then its messages', () => {
  const inputs = {
    messages: [chatMessage('user', 'Hi')],
    model: 'small',
    system: 'Be kind.',
    tools: [{ name: 'find' }],
    stop: ['END'],
  };
  expect(outline({ inputs, output: { confidence: 0.5, answer: 'B' } })).toEqual([
    ['inputs.model', 'inputs.stop'],
    'inputs.tools: tools',
    'inputs.system: messages',
    'inputs.messages: messages',
    'output.answer: content',
    ['output.confidence'],
  ]);
});

test('chosen fields keep their order, and one that is missing says so', () => {
  const fields = ['input.question', 'inputs.n', 'inputs.gone'];
  expect(outline({ inputs: { n: 1, question: '你好' } }, fields)).toEqual([
    'inputs.question: content',
    ['inputs.n'],
    'inputs.gone: missing',
  ]);
});

test('Weave’s Markdown is text, its datetime a fact, and a saved model one tree', () => {
  const model = { _bases: ['Model', 'Object', 'BaseModel'], prompt: 'Be kind. '.repeat(20) };
  const inputs = {
    model,
    brief: saved('rich.markdown.Markdown', { markup: '# A title' }),
    at: saved('datetime.datetime', '2026-03-01T09:30:00+00:00'),
  };
  expect(sections({ inputs }, ['inputs'])).toMatchObject([
    { fields: [{ form: { value: '2026-03-01 09:30:00 UTC' } }] },
    { field: { path: 'inputs.model', form: { kind: 'data' } } },
    { field: { form: { kind: 'content', value: '# A title' } } },
  ]);
});

test.each([
  [[{ page_content: 'Tents fold.', metadata: { source: 'a.txt', page: 2 }, score: 0.5 }]],
  [[[{ lc: 1, kwargs: { page_content: 'Tents fold.', metadata: { source: 'a.txt', page: 2 } } }, 0.5]]],
  [[{ node: { text: 'Tents fold.', metadata: { file_name: 'a.txt', page: 2 } }, score: 0.5 }]],
])('%j is a list of documents', (output) => {
  const [{ field }] = sections({ output }, ['output']);
  expect(field.form.documents).toEqual([{ text: 'Tents fold.', title: 'a.txt', score: 0.5, details: { page: 2 } }]);
});

test('documents that are handed on are shown once', () => {
  const context = ['Tents fold.'];
  expect(outline({ inputs: { context }, output: { context, sources: ['Chairs too.'] } })).toEqual([
    'inputs.context: documents',
    'again',
    'output.sources: documents',
  ]);
});

test('a tool call in the inputs stands with its result in the output, which does not repeat the inputs', () => {
  const asked = [
    chatMessage('user', 'Where?'),
    chatMessage('assistant', [{ type: 'tool_use', id: 'c', name: 'find', input: {} }]),
  ];
  const result = chatMessage('user', [{ type: 'tool_result', tool_use_id: 'c', content: 'Here' }]);
  expect(sections({ inputs: { messages: asked }, output: [...asked, result] })).toMatchObject([
    { field: { form: { messages: [{ role: 'user' }] } } },
    { repeated: 2, field: { form: { messages: [{ parts: [{ name: 'find', result: 'Here' }] }] } } },
  ]);
});

test('two conversations are compared from where they part', () => {
  const [chosen, rejected] = ['Yes.', 'No.'].map((answer) => [
    chatMessage('user', 'Well?'),
    chatMessage('assistant', answer),
  ]);
  const ending = (text) => ({ sections: [{ field: { form: { messages: [{ parts: [{ text }] }] } } }] });
  expect(sections({ inputs: { chosen, rejected } }, ['inputs'])).toMatchObject([
    { shared: [{ role: 'user' }], candidateColumns: [ending('Yes.'), ending('No.')] },
  ]);
});

test('an error takes the place of the output, and only where that is shown', () => {
  const call = { inputs: { question: 'Why?' }, exception: 'Broken' };
  expect(outline(call)).toEqual(['inputs.question: content', 'error']);
  expect(outline(call, ['inputs'])).toEqual(['inputs.question: content']);
});

const frame = { filename: 'shop.py', line_number: 3, function_name: 'find', text: 'raise KeyError(7)' };

test.each([
  [JSON.stringify({ type: 'KeyError', message: '7', traceback: [frame] }), 'shop.py:3 in find\n    raise KeyError(7)'],
  [
    'Traceback:\n  File "shop.py", line 3\n    find()\nKeyError: 7\n',
    'Traceback:\n  File "shop.py", line 3\n    find()',
  ],
  ['KeyError: 7\n    at find (shop.js:3)', '    at find (shop.js:3)'],
  ['KeyError: 7', ''],
])('the error %j has a headline', (text, traceback) => {
  expect(readException(text)).toEqual({ headline: 'KeyError: 7', traceback });
});

test('refs within refs are followed, and a circle of them ends', async () => {
  const [row, loop, lost] = ['row', 'loop', 'lost'].map((name) => `weave:///a/b/object/${name}:latest`);
  const stored = { [row]: { value: { next: loop, lost } }, [loop]: { value: [loop] }, [lost]: { problem: 'Gone' } };
  const readings = await followRefs([row], async (refs) => refs.map((ref) => stored[ref]));
  expect(withRefsResolved(callWith({ inputs: { row } }), readings).inputs).toEqual({ row: { next: [[loop]], lost } });
});

test.each([
  [{ inputs: {}, output: null }, [], true],
  [{ inputs: { other: 'Hi' } }, ['inputs.question'], true],
  [{ inputs: {}, output: false }, [], false],
  [{ inputs: { question: 'Why?' }, output: null }, [], false],
  [{ inputs: {}, output: null, exception: 'Timed out' }, [], false],
])('%j with the fields %j is blank: %s', (call, fields, blank) => {
  expect(areSectionsEmpty(sections(call, fields))).toBe(blank);
});

test('tools are known by their shape or within strings, and a completion is read without its tokens', () => {
  const tool = { name: 'find', description: 'Finds.', parameters: {} };
  const output = [{ text: 'B', logprob: 0, tokens: [{ text: 'B' }], finish_reason: { reason: '' } }];
  const call = { inputs: { function: [tool], tools: [JSON.stringify(tool)] }, output };
  expect(outline(call)).toEqual(['inputs.function: tools', 'inputs.tools: tools', 'output: messages']);
  expect(sections(call)[2].field.form.messages[0].parts).toEqual([
    { kind: 'text', text: 'B', origin: { path: 'output.0.text', offset: 0 } },
  ]);
});

test("a choice's turns are replies", () => {
  const output = [{ index: 0, turns: [{ content: 'Hi', token_len: 1 }, 'Bye'] }];
  expect(sections({ output }, ['output'])[0].field.form.messages).toMatchObject([
    { role: 'assistant', parts: [{ text: 'Hi', origin: { path: 'output.0.turns.0.content', offset: 0 } }] },
    { role: 'assistant', parts: [{ text: 'Bye', origin: { path: 'output.0.turns.1', offset: 0 } }] },
  ]);
});
