import { expect, test } from 'vitest';
import { buildSections } from '../../../domain/reading/sections.ts';
import { importer, jsonl } from '../../testing/importer.ts';

const readTurns = (call) =>
  buildSections(call, ['inputs']).flatMap(({ field }) => field.form.messages.map(({ role, parts }) => [role, parts]));
const listWords = (call) => call.inputs.messages.map(({ role, content }) => `${role}: ${content}`);

test("an agent's actions and observations are one conversation, without its changes of state", async () => {
  const { load, calls } = await importer();
  const events = [
    ...Array(4).fill({ source: 'environment', observation: 'agent_state_changed', content: '' }),
    { source: 'user', message: 'Tidy up', action: 'message', args: { content: 'Tidy up' } },
    { source: 'user', message: 'No observation', cause: 4, observation: 'null', content: '' },
    { source: 'agent', message: 'Running ls', action: 'run', args: { command: 'ls', thought: 'I will look.' } },
    { source: 'agent', message: 'It failed', cause: 6, observation: 'run', content: 'Denied', success: false },
  ].map((event, id) => ({ id, ...event }));
  expect(await load(JSON.stringify(events))).toMatchObject({ added: 1 });
  const [call] = await calls();
  expect(readTurns(call)).toMatchObject([
    ['user', [{ text: 'Tidy up' }]],
    [
      'assistant',
      [{ text: 'I will look.' }, { name: 'run', input: { command: 'ls' }, result: 'Denied', failed: true }],
    ],
  ]);
  expect(call.attributes.message_metadata).toHaveLength(events.length);
});

test('each branch of a tree of replies is a conversation, with its ranks hidden', async () => {
  const { load, calls } = await importer();
  const say = (role, text, ...replies) => ({ role, text, rank: text.length, replies });
  const tree = say('prompter', 'Hi', say('assistant', 'Yo', say('prompter', 'Bye')), say('assistant', 'Hello'));
  const text = jsonl([
    { tree_id: 1, prompt: say('prompter', 'Anyone?') },
    { tree_id: 2, prompt: tree },
  ]);
  expect(await load(text)).toMatchObject({ conversations: { column: 'prompt', branches: true } });
  const stored = await calls();
  expect(stored.map(listWords)).toEqual([
    ['user: Anyone?'],
    ['user: Hi', 'assistant: Yo', 'user: Bye'],
    ['user: Hi', 'assistant: Hello'],
  ]);
  expect(stored[2].attributes).toEqual({ tree_id: 2, message_metadata: [{ rank: 2 }, { rank: 5 }] });
  expect(await load(text, { input: ['messages'], guess: false })).toMatchObject({ added: 0, duplicates: 3 });
  expect(await load(text, { as_table: true })).toMatchObject({ added: 2 });
  expect(await load(jsonl([tree]))).toMatchObject({ added: 2 });
});

test.for<[string, string, number]>([
  ['are joined by their id', 'dialogue_id,speaker,text\n1,Buyer,Hi\n2,Pilot,Go\n1,Seller,Yo\n2,Tower,Wait\n', 2],
  ['are joined in a bare transcript', 'speaker,text\nHost,Hi\nGuest,Yo\nHost,Bye\n', 1],
  ['stay apart as labelled quotations', 'speaker,text,label\nMayor,Hi,1\nClerk,Yo,0\nMayor,Bye,1\n', 3],
  ['stay apart if nobody speaks twice', 'speaker,text\nMayor,Hi\nClerk,Yo\nJudge,Bye\n', 3],
  ['stay apart if each has a reply', 'chat_id,sender,text,reply\n1,Buyer,Hi,A\n1,Seller,Yo,B\n', 2],
])('rows whose speakers are only names %s', async ([, text, added]) => {
  const { load } = await importer();
  expect(await load(text)).toMatchObject({ added });
});

test("a chat app's export shows each text once, and neither its times nor its summary", async () => {
  const { load, calls } = await importer();
  const at = '2026-01-31T10:00:00Z';
  const say = (sender, text) => ({
    uuid: sender,
    sender,
    text,
    content: [{ type: 'text', text, start_timestamp: at }],
    created_at: at,
  });
  const chat_messages = [null, say('human', 'Hi'), say('assistant', 'Yo')];
  await load(JSON.stringify([{ summary: 'A greeting', updated_at: at, chat_messages }]));
  const [call] = await calls();
  expect(call.output).toBeNull();
  expect(readTurns(call)).toEqual([
    ['user', [{ kind: 'text', text: 'Hi', origin: { path: 'inputs.chat_messages.1.text', offset: 0 } }]],
    ['assistant', [{ kind: 'text', text: 'Yo', origin: { path: 'inputs.chat_messages.2.text', offset: 0 } }]],
  ]);
});
