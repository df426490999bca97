import { expect, test } from 'vitest';
import { stringifyJson } from '../../../domain/json/json-text.ts';
import { type Client, PROJECT } from '../../testing/client.ts';
import { buildTraceExport, eventWith, SPAN_ID, spanWith, TRACE_ID } from '../../testing/otlp-spans.ts';
import { findStoredText } from '../../testing/stored-text.ts';
import { testServer } from '../../testing/test-server.ts';

const OTHER_TRACE = 'f'.repeat(32);
const CHILD = '1'.repeat(16);

async function send(api: Client, path: string, body: object) {
  const headers = { 'Content-Type': 'application/json', project_id: PROJECT };
  return (await api.fetch(path, { method: 'POST', headers, body: JSON.stringify(body) })).json();
}
const sendSpans = (api: Client, ...spans) => send(api, '/v1/traces', buildTraceExport(spans));
const sendLogs = (api: Client, logRecords: object[], path = '/v1/logs') =>
  send(api, path, { resourceLogs: [{ scopeLogs: [{ logRecords }] }] });

function logged(eventName: string, body: object, time: number, fields: object = {}) {
  const [{ value }] = eventWith('', { body }).attributes as { value: object }[];
  return { traceId: TRACE_ID, spanId: SPAN_ID, timeUnixNano: String(time), eventName, body: value, ...fields };
}
const user = (content: string, time = 9, fields = {}) => logged('gen_ai.user.message', { content }, time, fields);
const choice = (content: string) => logged('gen_ai.choice', { finish_reason: 'stop', message: { content } }, 20);

test.each(['sab', 'sba', 'asb', 'bsa', 'abs', 'bas', 'together'])(
  'events join their span in the order %s, and repeats change nothing',
  async (order) => {
    const { api } = await testServer();
    const steps = {
      s: () => sendSpans(api, spanWith({ 'gen_ai.request.model': 'small', 'order.id': '[203948571029384757123]' })),
      a: () => sendLogs(api, [user('Hello?'), user('Hello?'), user('Anyone?')]),
      b: () => sendLogs(api, [user('Last', 10), choice('Here.')], '/otel/v1/logs'),
    };
    if (order === 'together') await Promise.all(Object.values(steps).map((step) => step()));
    else for (const step of order) expect(await steps[step]()).toEqual({});
    const calls = await api.post('/calls/stream_query', { search: 'anyone' });
    expect(calls).toMatchObject([
      {
        inputs: { messages: ['Hello?', 'Hello?', 'Anyone?', 'Last'].map((content) => ({ role: 'user', content })) },
        output: { messages: [{ role: 'assistant', content: 'Here.' }] },
        attributes: { model: 'small' },
      },
    ]);
    expect(stringifyJson(calls[0].attributes.order.id)).toBe('[203948571029384757123]');
    for (const step of Object.values(steps)) await step();
    expect(await api.post('/calls/stream_query')).toEqual(calls);
  },
);

test('other log records are counted and not kept, and an older event is named by an attribute', async () => {
  const { api, location } = await testServer();
  const older = user('Hello?', 0, { eventName: undefined, ...eventWith('', { 'event.name': 'gen_ai.user.message' }) });
  const others = [
    logged('', { line: 'disk is slow' }, 1),
    user('Lost', 1, { spanId: '' }),
    user('Odd', 1, { traceId: 'x' }),
  ];
  const { partialSuccess } = await sendLogs(api, [...others, older], '/agents/otel/v1/logs');
  expect(partialSuccess).toEqual({
    rejectedLogRecords: '3',
    errorMessage: expect.stringMatching(/GenAI messages.*\n.*its span.*\n.*malformed: traceId/),
  });
  await sendSpans(api, spanWith({}));
  expect(await api.post('/calls/stream_query')).toMatchObject([{ inputs: { messages: [{ content: 'Hello?' }] } }]);
  expect(await findStoredText(location, 'disk is slow')).toEqual([]);
});

test('two traces may use one span id, and each keeps its children and its events', async () => {
  const { api } = await testServer();
  const inOther = { traceId: OTHER_TRACE };
  const exportAll = async () => {
    await sendSpans(api, spanWith({}, { spanId: CHILD, parentSpanId: SPAN_ID }));
    await sendSpans(api, spanWith({}, inOther), spanWith({}, { ...inOther, spanId: CHILD, parentSpanId: SPAN_ID }));
    await sendSpans(api, spanWith({}));
    await sendLogs(api, [user('First'), user('Second', 9, inOther)]);
  };
  await exportAll();
  await exportAll();
  const calls = await api.post('/calls/stream_query');
  expect(
    calls.map((call) => [call.trace_id, call.id, call.parent_id, call.inputs.messages?.[0].content]).sort(),
  ).toEqual([
    [TRACE_ID, CHILD, SPAN_ID, undefined],
    [TRACE_ID, SPAN_ID, null, 'First'],
    [OTHER_TRACE, `${CHILD}-${OTHER_TRACE}`, `${SPAN_ID}-${OTHER_TRACE}`, undefined],
    [OTHER_TRACE, `${SPAN_ID}-${OTHER_TRACE}`, null, 'Second'],
  ]);
});

test("a call's events are erased with it, and those without a span with their project", async () => {
  const { api, location } = await testServer();
  await sendSpans(api, spanWith({}));
  await sendLogs(api, [user('joined secret'), user('waiting secret', 9, { spanId: CHILD })]);
  await api.post('/calls/erase', { call_ids: [SPAN_ID] });
  await sendLogs(api, [user('joined secret')]);
  expect(await findStoredText(location, 'joined secret')).toEqual([]);
  expect(await findStoredText(location, 'waiting secret')).not.toEqual([]);
  await api.post('/projects/delete');
  expect(await findStoredText(location, 'waiting secret')).toEqual([]);
});
