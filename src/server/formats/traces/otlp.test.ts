import { expect, test } from 'vitest';
import { PROJECT } from '../../testing/client.ts';
import { SPAN_ID, spanWith, TRACE_ID } from '../../testing/otlp-spans.ts';
import { testServer } from '../../testing/test-server.ts';

const asked = { 'gen_ai.prompt.0.role': 'user', 'gen_ai.prompt.0.content': 'When do you open?' };
const CHILD = '2'.repeat(16);
const spans = [spanWith({}), spanWith(asked, { spanId: CHILD, parentSpanId: SPAN_ID })];
const today = [{ scopeSpans: [{ spans }] }];
const older = [{ resource: {}, instrumentationLibrarySpans: [{ instrumentationLibrary: { name: 'shop' }, spans }] }];
const toSnakeCase = (text: string) =>
  text.replace(/"\w+":/g, (key) => key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`));

async function importText(text: string) {
  const { api } = await testServer();
  const query = new URLSearchParams({ project_id: PROJECT, file_name: 'trace.json' });
  const response = await api.fetch(`/calls/import?${query}`, { method: 'POST', body: text });
  expect(response.status, await response.text()).toBe(200);
  return api.post('/calls/stream_query', { include_trace_conversation: true });
}

test.each([
  ["Tempo's batches", JSON.stringify({ batches: older })],
  ["Tempo's newer answer", JSON.stringify({ trace: { resourceSpans: today } })],
  ["Jaeger's answer", JSON.stringify({ result: { resourceSpans: today } })],
  ['instrumentation libraries', JSON.stringify({ resourceSpans: older })],
  ["protobuf's field names", toSnakeCase(JSON.stringify({ resourceSpans: today }))],
  ['a list of resources', JSON.stringify(today)],
])('a file of %s gives a root and its child, which show one conversation', async (_, text) => {
  const inputs = { 'gen_ai.prompt': [{ role: 'user', content: 'When do you open?' }] };
  expect(await importText(text)).toMatchObject([
    { id: CHILD, parent_id: SPAN_ID, inputs },
    { id: SPAN_ID, trace_id: TRACE_ID, parent_id: null, inputs },
  ]);
});

test('traces of one file may use the same span ids', async () => {
  const again = spans.map((span) => ({ ...span, traceId: 'f'.repeat(32) }));
  const calls = await importText(JSON.stringify({ resourceSpans: [...today, { scopeSpans: [{ spans: again }] }] }));
  expect(calls).toHaveLength(4);
  for (const child of calls.filter((call) => call.parent_id))
    expect(calls.find(({ id }) => id === child.parent_id).trace_id).toBe(child.trace_id);
});
