// Each recording is labelled as a user would: with the suggested fields, by accepting the reply as the correction.
import { expect, test } from 'vitest';
import { textToCorrect } from '../../src/domain/questions/correction.ts';
import { testServer } from '../../src/server/testing/test-server.ts';
import { suggestedFields } from '../../src/web/ui/field-picker/suggested-fields.ts';
import { readRecording, replay } from './support/recordings.ts';
import { REPLY } from './support/stand-in-model.ts';

const SYSTEM = { role: 'system', content: 'Answer in one sentence.' };
const QUESTION = { role: 'user', content: 'Where is order 7?' };
const GREETING = [
  { role: 'user', content: 'Good morning.' },
  { role: 'assistant', content: 'How can I help?', weight: 0 },
];
const CHAT = [SYSTEM, ...GREETING, QUESTION];
const TOOL_USE = [
  expect.objectContaining({ role: 'assistant', tool_calls: [expect.objectContaining({ id: 'call_1' })] }),
  expect.objectContaining({ role: 'tool', tool_call_id: 'call_1', content: 'shipped' }),
];
const IMAGE = { type: 'image_url', image_url: { url: expect.stringMatching(/^data:image\/png;base64,iVBOR/) } };

test.each([
  ['openinference-chat', 1, CHAT],
  ['openinference-responses', 1, CHAT],
  ['openllmetry', 1, CHAT],
  ['otel-openai-logs', 1, CHAT],
  ['otel-openai-details', 1, CHAT],
  ['pydantic-ai', 1, [SYSTEM, QUESTION, ...TOOL_USE]],
  ['ai-sdk', 1, [SYSTEM, QUESTION]],
  ['weave-openai', 2, CHAT],
  ['weave-anthropic', 1, CHAT],
  ['weave-content', 2, [SYSTEM, { role: 'user', content: [{ type: 'text', text: QUESTION.content }, IMAGE] }]],
])('a correction of %s starts from the reply, and its export holds each turn once', async (name, roots, asked) => {
  const { api, signUp } = await testServer();
  await replay(api, readRecording(name));
  const filter = { trace_roots_only: true };
  const { paths } = await api.post('/calls/paths', { filter, through_refs: true });
  const queue = await api.seedQueue({ calls: 0, scorers: { fixed: { type: 'string', 'x-corrects': true } } });
  await api.post(`${queue.path}/items`, { filter, display_fields: suggestedFields(paths) });
  const [annotator, manager] = [await signUp('Annotator', 'annotator'), await signUp('Manager', 'manager')];

  const { claims } = await annotator.post(`${queue.path}/claims`, { count: roots });
  for (const { item, call } of claims) {
    const fixed = textToCorrect(call, 'output');
    expect(fixed).toBe(REPLY);
    await annotator.complete(queue, item.id, { fixed });
  }
  const messages = [...asked, { role: 'assistant', content: REPLY }];
  expect(await manager.get(`${queue.path}/export`, { rows: 'chat' })).toEqual(Array(roots).fill({ messages }));
});
