import { expect, test } from 'vitest';
import { importer, jsonl } from '../../testing/importer.ts';
import { readTurns } from '../../testing/read-call.ts';
import { zipJson } from '../../testing/zip.ts';

async function setUp() {
  const server = await importer();
  const scores = async ({ id }) => {
    const { feedback } = await server.api.post('/call/feedback', { call_id: id });
    return Object.fromEntries(feedback.map((row) => [row.feedback_type.replace('wandb.runnable.', ''), row.payload]));
  };
  return { ...server, scores };
}

const about = { task: 'stock', task_id: 't1', model: 'small' };
const sample = (id: number, value = 'C') => ({
  ...{ id, epoch: 1, input: `How many of ${id}?`, target: '4' },
  messages: [
    { role: 'user', content: [{ type: 'text', text: 'attachment://abc' }], source: 'input' },
    { role: 'assistant', content: '', tool_calls: [{ id: 'c', function: 'count', arguments: { id } }] },
    { role: 'tool', tool_call_id: 'c', content: '', error: { type: 'unknown', message: 'No shelf' } },
    { role: 'assistant', content: 'Four.', source: 'generate' },
  ],
  output: { model: 'small', choices: [{ message: { role: 'assistant', content: 'Four.' }, stop_reason: 'stop' }] },
  scores: { 'graded qa': { value, explanation: 'The grader agrees.' } },
  events: [{ event: 'score', explanation: 'The grader agrees. ]}"\\' }],
  attachments: { abc: `How many of ${id}?` },
});
const evalFiles = (samples) => ({
  'header.json': { eval: about },
  ...Object.fromEntries(samples.map((one) => [`samples/${one.id}_epoch_1.json`, one])),
});

test("an Inspect log gives a call for each sample, and its scores are judges' scores", async () => {
  const { load, calls, scores } = await setUp();
  const samples = Array.from({ length: 20 }, (_, id) => sample(id));
  const reductions = [{ scorer: 'graded qa', explanation: 'The grader agrees. '.repeat(2000) }];
  const report = await load(JSON.stringify({ version: 2, eval: about, samples, reductions }));
  expect(report).toMatchObject({ source: 'inspect', added: 20, op_name: 'stock', scores: { added: 20 } });
  const [first] = await calls();
  expect(readTurns(first)).toEqual([
    'user: How many of 0?',
    'assistant: count({"id":0}) failed No shelf',
    '> assistant: Four.',
  ]);
  expect(first.attributes.target).toBe('4');
  expect(JSON.stringify(first)).not.toContain('grader');
  expect(await scores(first)).toEqual({ graded_qa: { output: 'C', reason: 'The grader agrees.' } });

  for (const zstd of [false, true]) {
    const again = await load(await zipJson(evalFiles([sample(0, 'I'), sample(1)]), { zstd }));
    expect(again).toMatchObject({ added: 0, duplicates: 2, scores: { added: 0, revised: zstd ? 0 : 1 } });
  }
  expect((await scores(first)).graded_qa.output).toBe('I');
});

test("a failed log's error is not its samples' error", async () => {
  const { load, calls } = await setUp();
  const samples = [sample(0), { ...sample(1), error: { message: 'Out of tokens' } }];
  await load(JSON.stringify({ status: 'error', eval: about, error: { message: 'Stopped' }, samples }));
  expect((await calls()).map((call) => call.exception)).toEqual([null, 'Out of tokens']);
});

test('a damaged .eval file is refused, and a block of an unknown type is kept and reported', async () => {
  const { load, calls } = await setUp();
  const odd = { ...sample(0), messages: [{ role: 'user', content: [{ type: 'scent', of: 'tea' }] }] };
  const file = await zipJson(evalFiles([odd]), { zstd: true });
  await expect(load(Buffer.from(file).fill('x', file.indexOf('scent'), file.indexOf('scent') + 1))).rejects.toThrow(
    'checksum',
  );
  expect((await load(file)).partly_read).toEqual({
    count: 1,
    first: [{ line: 1, reason: 'A block of the unknown type "scent" is kept as it is.' }],
  });
  expect(readTurns((await calls())[0])).toEqual(['user: {"type":"scent","of":"tea"}', '> assistant: Four.']);
});

test("promptfoo's JSON and JSONL give the prompt and the reply, and tell a failed assertion from an error", async () => {
  const { load, calls, scores } = await setUp();
  const common = { provider: { id: 'small' }, vars: { q: 'Why?' }, success: false, score: 0 };
  const results = [
    {
      ...{ ...common, prompt: { raw: '[{"role":"user","content":"Why?"}]' }, response: { output: 'No idea.' } },
      ...{ error: 'Too curt', failureReason: 1, gradingResult: { reason: 'Too curt' }, namedScores: { tone: 0.5 } },
    },
    { ...common, prompt: { raw: 'Say why.' }, error: 'Rate limited', failureReason: 2 },
  ];
  const file = JSON.stringify({ evalId: 'e', results: { version: 3, prompts: [{ raw: '{{q}}' }], results } });
  expect(await load(file)).toMatchObject({ source: 'promptfoo', added: 2 });
  expect(await load(jsonl(results))).toMatchObject({ added: 0, scores: { added: 0, unchanged: 3 } });
  const [graded, failed] = await calls();
  expect(graded).toMatchObject({ inputs: { messages: [{ content: 'Why?' }] }, output: 'No idea.', exception: null });
  expect(JSON.stringify(graded)).not.toContain('curt');
  expect(await scores(graded)).toEqual({
    promptfoo_pass: { output: false, reason: 'Too curt' },
    promptfoo_score: { output: 0 },
    tone: { output: 0.5 },
  });
  expect(failed).toMatchObject({ inputs: { prompt: 'Say why.' }, exception: 'Rate limited' });
});

test.each([
  'q,[a] p.txt,[b] p.txt\nWhy?,"[PASS] (1.00)\n\nBecause.\n\nPass Reason: Fine","[FAIL] (0.25, tone: 0.50)\n\nNo.\n\nFail Reason: Curt"',
  'q,[a] p.txt,Status,Score,Named Scores,Grader Reason,Comment,[b] p.txt,Status,Score,Named Scores,Grader Reason,Comment\n' +
    'Why?,Because.,PASS,1.00,,Fine,,No.,FAIL,0.25,"{""tone"":0.5}",Curt,',
])("promptfoo's CSV gives a call for each reply, without its verdict: %#", async (csv) => {
  const { load, calls, scores } = await setUp();
  await load(csv);
  const stored = await calls();
  expect(stored.map(({ inputs, output, attributes }) => [inputs, output, attributes])).toEqual([
    [{ q: 'Why?' }, 'Because.', { provider: 'a', prompt: 'p.txt' }],
    [{ q: 'Why?' }, 'No.', { provider: 'b', prompt: 'p.txt' }],
  ]);
  expect(await scores(stored[1])).toEqual({
    promptfoo_pass: { output: false, reason: 'Curt' },
    promptfoo_score: { output: 0.25 },
    tone: { output: 0.5 },
  });
});

test("lm-evaluation-harness's samples give the generated text, or the likeliest choice", async () => {
  const { load, calls, scores } = await setUp();
  const generated = {
    ...{ doc_id: 0, doc: { answer: '4' }, doc_hash: 'a1'.repeat(32), exact_match: 0 },
    ...{
      arguments: { gen_args_0: { arg_0: '2+2=', arg_1: { until: [] } } },
      resps: [['It is 5']],
      filtered_resps: ['5'],
    },
  };
  const chosen = {
    ...{ doc_id: 1, metrics: ['acc'], acc: 1, resps: [[['-3.5', 'False']], [['-0.5', 'True']]] },
    arguments: [' red', ' blue'].map((choice) => ['The sky is', choice]),
  };
  const report = await load(jsonl([generated, chosen, { note: 'Stopped early' }]));
  expect(report).toMatchObject({ source: 'lm-eval', partly_read: { count: 1, first: [{ line: 3 }] } });
  const stored = await calls();
  expect(stored.map(({ inputs, output }) => [inputs, output])).toEqual([
    [{ prompt: '2+2=' }, 'It is 5'],
    [{ prompt: 'The sky is', choices: ['red', 'blue'] }, 'blue'],
    [{ note: 'Stopped early' }, null],
  ]);
  expect([await scores(stored[0]), await scores(stored[1])]).toEqual([
    { exact_match: { output: 0 } },
    { acc: { output: 1 } },
  ]);
});

test("MLflow's spans keep their tree, and only judges' assessments become scores", async () => {
  const { load, calls, scores } = await setUp();
  const span = (id: string, name: string, more) => ({
    ...{ span_id: Buffer.from(id.repeat(16), 'hex').toString('base64'), name },
    ...{ start_time_unix_nano: `176985360${id}000000000`, end_time_unix_nano: '1769853609000000000', ...more },
  });
  const root = span('1', 'answer', {
    attributes: { 'mlflow.spanInputs': '{"q":"Why?"}', 'mlflow.spanOutputs': '"So."' },
  });
  const child = span('2', 'look', {
    parent_span_id: root.span_id,
    status: { code: 'STATUS_CODE_ERROR', message: 'Gone' },
  });
  const assessments = ['LLM_JUDGE', 'HUMAN'].map((source_type) => ({
    ...{ assessment_name: source_type.toLowerCase(), source: { source_type }, feedback: { value: false } },
  }));
  await load(JSON.stringify({ info: { trace_id: 'tr-1', assessments }, data: { spans: [root, child] } }));
  const stored = await calls();
  expect(stored).toMatchObject([
    {
      id: '1'.repeat(16),
      op_name: 'answer',
      inputs: { q: 'Why?' },
      output: 'So.',
      attributes: { assessments: [assessments[1]] },
    },
    { parent_id: '1'.repeat(16), trace_id: 'tr-1', started_at: '2026-01-31T10:00:02.000000Z', exception: 'Gone' },
  ]);
  expect(await scores(stored[0])).toEqual({ llm_judge: { output: false } });
});

test("Phoenix's spans are read from its API and from its data frame", async () => {
  const { load, calls, scores } = await setUp();
  const root = {
    ...{ name: 'agent', context: { trace_id: 't', span_id: 'a' }, start_time: '2026-01-31T10:00:00+00:00' },
    attributes: { 'input.value': 'Why?', 'output.value': 'So.' },
    annotations: [{ name: 'facts', annotator_kind: 'LLM', result: { label: 'right' } }],
  };
  const child = {
    ...{ name: 'llm', 'context.trace_id': 't', 'context.span_id': 'b', parent_id: 'a', start_time: 1769853601000 },
    'attributes.llm.input_messages': [{ 'message.role': 'user', 'message.content': 'Why?' }],
    'attributes.input.value': null,
  };
  expect(await load(JSON.stringify({ data: [root, child], next_cursor: null }))).toMatchObject({ source: 'phoenix' });
  const stored = await calls();
  expect(stored).toMatchObject([
    { op_name: 'agent', inputs: { 'input.value': 'Why?' }, output: { 'output.value': 'So.' } },
    { op_name: 'llm', parent_id: 'a', started_at: '2026-01-31T10:00:01.000000Z' },
  ]);
  expect(readTurns(stored[1])).toEqual(['user: Why?']);
  expect((await scores(stored[0])).facts.output).toBe('right');
});

test("a LangSmith batch's post and patch are one run", async () => {
  const { load, calls } = await setUp();
  const post = [{ id: 'a', run_type: 'llm', start_time: '2026-01-31T10:00:00Z', inputs: { q: 'Why?' }, outputs: {} }];
  const patch = [{ id: 'a', dotted_order: '', outputs: { text: 'So.' } }];
  expect(await load(JSON.stringify({ patch, post }))).toMatchObject({ source: 'langsmith', added: 1, duplicates: 0 });
  expect(await calls()).toMatchObject([{ inputs: { q: 'Why?' }, output: { text: 'So.' } }]);
  expect(await load(jsonl([{ post }, { patch }]))).toMatchObject({ source: 'langsmith', duplicates: 1 });
});
