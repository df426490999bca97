import { expect, test } from 'vitest';
import { importer, jsonl } from '../../testing/importer.ts';
import { readTurns } from '../../testing/read-call.ts';
import { zipJson } from '../../testing/zip.ts';

const [ASK, THOUGHT, REPLY, INPUT] = ['How many files?', 'Count them.', 'Three.', { command: 'ls' }];
const ARGUMENTS = JSON.stringify(INPUT);

const claude = (type: string, uuid: string, content, more = {}) => ({
  ...{ type, uuid, parentUuid: null, sessionId: 's', message: { role: type, content }, ...more },
});
const codex = (payload, type = 'response_item') => ({ timestamp: '2026-01-31T10:00:00Z', type, payload });
const node = (parent: string | null, role: string, content, more = {}) => ({
  parent,
  message: { author: { role, name: role === 'tool' ? 'shell' : null }, content, ...more },
});
const text = (part: string) => ({ content_type: 'text', parts: [part] });
const chatGpt = {
  ...{ title: 'Files', current_node: 'reply' },
  mapping: {
    system: node(null, 'system', text('')),
    ask: node('system', 'user', text(ASK)),
    thought: node('ask', 'assistant', { content_type: 'thoughts', thoughts: [{ content: THOUGHT }] }),
    call: node('thought', 'assistant', { content_type: 'code', text: ARGUMENTS }, { recipient: 'shell' }),
    result: node('call', 'tool', { content_type: 'execution_output', text: 'a b c' }),
    reply: node('result', 'assistant', text(REPLY)),
    abandoned: node('ask', 'assistant', text('No idea.')),
  },
};

const files = {
  'claude-code': jsonl([
    { type: 'file-history-snapshot', messageId: 'a', snapshot: {} },
    claude('user', 'a', ASK),
    claude('assistant', 'b', [{ type: 'thinking', thinking: THOUGHT }]),
    claude('assistant', 'c', [{ type: 'tool_use', id: 't', name: 'shell', input: INPUT }]),
    claude('user', 'd', [{ type: 'tool_result', tool_use_id: 't', content: 'a b c' }], { toolUseResult: 'a b c' }),
    claude('user', 'a', ASK),
    claude('assistant', 'e', [{ type: 'text', text: REPLY }]),
    { type: 'summary', summary: 'Files', leafUuid: 'e' },
  ]),
  codex: jsonl([
    codex({ id: 's' }, 'session_meta'),
    codex({ type: 'message', role: 'user', content: [{ type: 'input_text', text: ASK }] }),
    codex({ type: 'user_message', message: ASK }, 'event_msg'),
    codex({ type: 'reasoning', summary: [{ type: 'summary_text', text: THOUGHT }], encrypted_content: 'gAAA' }),
    codex({ type: 'function_call', name: 'shell', arguments: ARGUMENTS, call_id: 't' }),
    codex({ type: 'function_call_output', call_id: 't', output: '{"output":"a b c","metadata":{"exit_code":0}}' }),
    codex({ type: 'agent_message', message: REPLY }, 'event_msg'),
    codex({ type: 'message', role: 'assistant', content: [{ type: 'output_text', text: REPLY }] }),
  ]),
  atif: JSON.stringify({
    schema_version: 'ATIF-v1.6',
    steps: [
      { source: 'user', message: ASK },
      {
        ...{ source: 'agent', message: '', reasoning_content: THOUGHT },
        tool_calls: [{ tool_call_id: 't', function_name: 'shell', arguments: INPUT }],
        observation: { results: [{ source_call_id: 't', content: 'a b c' }] },
      },
      { source: 'agent', message: REPLY },
    ],
  }),
  'pydantic-ai': JSON.stringify([
    { kind: 'request', parts: [{ part_kind: 'user-prompt', content: ASK }] },
    {
      kind: 'response',
      parts: [
        { part_kind: 'thinking', content: THOUGHT },
        { part_kind: 'tool-call', tool_name: 'shell', args: INPUT, tool_call_id: 't' },
      ],
    },
    { kind: 'request', parts: [{ part_kind: 'tool-return', content: 'a b c', tool_call_id: 't' }] },
    { kind: 'response', parts: [{ part_kind: 'text', content: REPLY }] },
  ]),
  chatgpt: JSON.stringify([chatGpt]),
};

test.each(Object.entries(files))(
  'a transcript of %s is one conversation, with each text once',
  async (source, file) => {
    const { load, calls } = await importer();
    const report = await load(file);
    expect([report.source, report.added, report.partly_read]).toEqual([source, 1, undefined]);
    const [call] = await calls();
    expect(readTurns(call)).toEqual([
      `user: ${ASK}`,
      `assistant: (${THOUGHT}) | shell(${ARGUMENTS}) = a b c`,
      `> assistant: ${REPLY}`,
    ]);
    for (const said of [ASK, 'a b c', REPLY]) expect(JSON.stringify(call).split(said)).toHaveLength(2);
    expect(await load(file)).toMatchObject({ added: 0, duplicates: 1 });
  },
);

test("ChatGPT's zip is read from all its files of conversations", async () => {
  const { load } = await importer();
  const zip = {
    'user.json': {},
    'conversations-000.json': [chatGpt],
    'conversations-001.json': [{ ...chatGpt, id: 'b' }],
  };
  expect(await load(await zipJson(zip))).toMatchObject({ source: 'chatgpt', added: 2 });
  await expect(load(await zipJson({ 'user.json': {} }))).rejects.toThrow('no xlsx workbook, Inspect log or ChatGPT');
});

test("SWE-agent's actions have their results, with function calling and without", async () => {
  const { load, calls } = await importer();
  const tool_calls = [{ id: 't', type: 'function', function: { name: 'shell', arguments: ARGUMENTS } }];
  const history = [
    { role: 'user', content: ASK, agent: 'main' },
    { role: 'assistant', content: THOUGHT, thought: THOUGHT, action: 'ls', tool_calls },
    { role: 'tool', content: 'a b c', tool_call_ids: ['t'] },
    { role: 'assistant', content: 'Done.\n```\nsubmit\n```', thought: 'Done.', action: 'submit' },
  ];
  await load(JSON.stringify({ trajectory: [{ observation: 'a b c' }, { observation: 'Sent' }], history, info: {} }));
  expect(readTurns((await calls())[0])).toEqual([
    `user: ${ASK}`,
    `assistant: ${THOUGHT} | shell(${ARGUMENTS}) = a b c`,
    '> assistant: Done. | command(submit) = Sent',
  ]);
});

test("a subagent's lines are a conversation of their own, and an unknown line is kept and reported", async () => {
  const { load, calls } = await importer();
  const odd = { type: 'hologram', sessionId: 's' };
  const lines = [
    claude('user', 'a', ASK),
    claude('user', 'b', 'Look.', { isSidechain: true }),
    odd,
    claude('assistant', 'c', REPLY),
  ];
  expect((await load(jsonl(lines))).partly_read?.first[0].reason).toContain('"hologram"');
  const stored = await calls();
  expect(stored.map(readTurns)).toEqual([[`user: ${ASK}`, `> assistant: ${REPLY}`], ['user: Look.']]);
  expect(stored[0].attributes.events).toEqual([odd]);
});

test('a conversation that is too long for a call goes on in further calls of its thread', async () => {
  const { load, calls } = await importer();
  const lines = ['user', 'assistant', 'user', 'assistant'].map((type, at) =>
    claude(type, `${at}`, 'x'.repeat(1_500_000)),
  );
  expect(await load(jsonl(lines))).toMatchObject({ added: 2, partly_read: { count: 1 } });
  expect((await calls()).map((call) => [call.thread_id, readTurns(call).length])).toEqual([
    ['s', 2],
    ['s', 2],
  ]);
});
