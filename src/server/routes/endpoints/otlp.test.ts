import { deflateSync, gzipSync } from 'node:zlib';
import protobuf from 'protobufjs';
import { expect, test } from 'vitest';
import { EXCEEDS_LIMITS } from '../../../domain/limits.ts';
import { PROJECT } from '../../testing/client.ts';
import { buildTraceExport, SPAN_ID, spanWith, TRACE_ID } from '../../testing/otlp-spans.ts';
import { testServer } from '../../testing/test-server.ts';

const PROTOBUF = { 'Content-Type': 'application/x-protobuf' };
const GZIP = { 'Content-Encoding': 'gzip' };
const MIB = 2 ** 20;

async function otlpServer() {
  const { api } = await testServer();
  return {
    send: (body: object | string, headers: object = {}, path = '/v1/traces') =>
      api.fetch(path, {
        method: 'POST',
        body: body instanceof Uint8Array || typeof body === 'string' ? body : JSON.stringify(body),
        headers: { 'Content-Type': 'application/json; charset=utf-8', project_id: PROJECT, ...headers },
      }),
    calls: (project_id = PROJECT) => api.post('/calls/stream_query', { project_id }),
    api,
  };
}

/** Encodes a protobuf field that holds bytes, text or a message. */
function field(number: number, ...parts: (Uint8Array | string)[]): Uint8Array {
  const bytes = Buffer.concat(parts.map((part) => Buffer.from(part)));
  return protobuf.Writer.create()
    .uint32(number * 8 + 2)
    .bytes(bytes)
    .finish();
}
const binaryExport = (...spans: Uint8Array[]) => field(1, field(2, ...spans.map((span) => field(2, span))));
const numbered = (at: number) => spanWith({}, { spanId: (at + 1).toString(16).padStart(16, '0') });

test.each(['/v1/traces', '/otel/v1/traces', '/agents/otel/v1/traces', '/traces/agents/otel/v1/traces'])(
  '%s makes calls, and a repeat changes nothing',
  async (path) => {
    const { send, calls } = await otlpServer();
    const response = await send(buildTraceExport([spanWith({ output: 'first' })]), {}, path);
    expect([response.headers.get('Content-Type'), await response.json()]).toEqual(['application/json', {}]);
    const stored = await calls();
    expect(stored).toMatchObject([{ id: SPAN_ID, output: 'first' }]);
    const again = deflateSync(JSON.stringify(buildTraceExport([spanWith({ output: 'second' })])));
    expect(await (await send(again, { 'Content-Encoding': 'deflate' }, path)).json()).toEqual({});
    expect(await calls()).toEqual(stored);
  },
);

test('the project is the resource’s, or else the header’s, or else the default', async () => {
  const { send, calls, api } = await otlpServer();
  const named = buildTraceExport([numbered(0)], { 'wandb.entity': 'acme', 'wandb.project': 'sales' });
  await send({ resourceSpans: [...named.resourceSpans, ...buildTraceExport([numbered(1)]).resourceSpans] });
  const headers = { 'Content-Type': 'application/json' };
  await api.fetch('/v1/traces', { method: 'POST', headers, body: JSON.stringify(buildTraceExport([numbered(2)])) });
  for (const [at, project] of ['acme/sales', PROJECT, 'local/default'].entries()) {
    expect(await calls(project)).toMatchObject([{ id: numbered(at).spanId }]);
  }
});

test('odd spans are counted, and the rest of a long export is stored', async () => {
  const { send, calls } = await otlpServer();
  const good = Array.from({ length: 300 }, (_, at) => numbered(at));
  const huge = spanWith({ 'input.value': 'x'.repeat(17 * MIB), output: 'kept' });
  const response = await send(buildTraceExport([null, ...good, huge, spanWith({}, { name: 'odd', traceId: 'x' })]));
  expect(await response.json()).toEqual({
    partialSuccess: { rejectedSpans: '2', errorMessage: expect.stringContaining('"odd" is malformed: traceId') },
  });
  const stored = await calls();
  expect(stored).toHaveLength(301);
  expect(stored.at(-1)).toMatchObject({ inputs: EXCEEDS_LIMITS, output: 'kept' });
});

test('in protobuf, a span that cannot be decoded costs only itself, and broken UTF-8 costs nothing', async () => {
  const { send, calls } = await otlpServer();
  const good = Buffer.concat([
    field(1, Buffer.from(TRACE_ID, 'hex')),
    field(2, Buffer.from(SPAN_ID, 'hex')),
    field(5, 'caf', Uint8Array.of(0xe9)),
    protobuf.Writer.create()
      .uint32(7 * 8 + 1)
      .fixed64(1e18)
      .finish(),
  ]);
  let deep = field(1, 'core');
  for (let level = 0; level < 300; level++) deep = field(5, field(1, deep));
  const tooDeep = Buffer.concat([good, field(9, field(1, 'key'), field(2, deep))]);
  const response = await send(binaryExport(good.subarray(0, 9), tooDeep, good), PROTOBUF);
  const answer = Buffer.from(await response.arrayBuffer());
  expect(response.headers.get('Content-Type')).toBe('application/x-protobuf');
  // Field 1 holds `rejected_spans: 2`, and then the message.
  const partial = Buffer.from(protobuf.Reader.create(answer).skip(1).bytes());
  expect([answer[0], ...partial.subarray(0, 3)]).toEqual([0x0a, 0x08, 2, 0x12]);
  expect(partial.toString()).toContain('A span cannot be decoded');
  expect(await calls()).toMatchObject([{ id: SPAN_ID, op_name: 'caf\ufffd' }]);
});

test('a malformed request stores nothing, and its refusal names the cause', async () => {
  const { send, calls } = await otlpServer();
  const good = buildTraceExport([numbered(0)]);
  const cases: [object | string, object, number, string][] = [
    ['{"resourceSpans": ', {}, 400, 'not JSON'],
    [[], {}, 400, '"resourceSpans"'],
    [{ resourceSpans: {} }, {}, 400, '"resourceSpans"'],
    [{ resourceSpans: [...good.resourceSpans, { scopeSpans: [{ spans: 1 }] }] }, {}, 400, '"spans"'],
    [good, PROTOBUF, 400, 'not OTLP protobuf'],
    [binaryExport(field(5, 'name')).subarray(0, 5), PROTOBUF, 400, 'not OTLP protobuf'],
    [good, { 'Content-Type': 'text/plain' }, 415, 'text/plain'],
    [good, { 'Content-Encoding': 'zstd' }, 415, 'zstd'],
    [good, GZIP, 400, 'not gzip'],
    [good, { project_id: 'support' }, 400, 'project_id'],
    [gzipSync(Buffer.alloc(32 * MIB + 1)), GZIP, 413, '32 MiB'],
    [buildTraceExport(Array(50_001).fill({})), {}, 413, '50000'],
    [Buffer.alloc(2_000_002, field(1)), PROTOBUF, 413, '1000000'],
  ];
  for (const [body, headers, status, cause] of cases) {
    const response = await send(body, headers);
    const message = expect.stringContaining(cause);
    expect(response.status).toBe(status);
    if (headers === PROTOBUF) {
      // A `Status` has its message in field 2.
      const reader = protobuf.Reader.create(Buffer.from(await response.arrayBuffer()));
      const answer = [response.headers.get('Content-Type'), reader.uint32(), reader.string()];
      expect(answer).toEqual([PROTOBUF['Content-Type'], 0x12, message]);
    } else expect(await response.json()).toEqual({ message, reason: message });
  }
  expect(await calls()).toEqual([]);
});

test.each(['/v1/traces', '/traces/v1/logs'])(
  '%s ignores unknown fields, and refuses a stranger in protobuf',
  async (path) => {
    const { api, signUp } = await testServer();
    const post = (body: string, headers: Record<string, string>) => api.fetch(path, { method: 'POST', body, headers });
    expect(await (await post('{"later": 1}', { 'Content-Type': 'application/json' })).json()).toEqual({});
    await signUp('Manager', 'manager');
    const refused = await post('', PROTOBUF);
    expect([refused.status, refused.headers.get('Content-Type')]).toEqual([401, PROTOBUF['Content-Type']]);
  },
);

test("many spans of another's project cost an export none of its others, and alone are refused", async () => {
  const manager = await (await testServer()).signUp('Manager', 'manager');
  const send = (resourceSpans: object[]) =>
    manager.fetch('/v1/traces', {
      method: 'POST',
      body: JSON.stringify({ resourceSpans }),
      headers: { 'Content-Type': 'application/json', project_id: PROJECT },
    });
  const foreign = buildTraceExport(Array(200).fill(spanWith({})), { 'wandb.project': 'other' }).resourceSpans;

  expect(await (await send([...foreign, ...buildTraceExport([spanWith({})]).resourceSpans])).json()).toEqual({
    partialSuccess: { rejectedSpans: '200', errorMessage: 'You are not a member of acme/other.' },
  });
  expect(await manager.post('/calls/stream_query')).toMatchObject([{ id: SPAN_ID }]);
  expect((await send(foreign)).status).toBe(403);
});
