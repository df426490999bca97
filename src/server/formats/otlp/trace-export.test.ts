import fc from 'fast-check';
import { expect, test } from 'vitest';
import { callEnd, callStart } from '../../../domain/calls/call.ts';
import { ExactNumber } from '../../../domain/json/json.ts';
import { parseIncomingJson, stringifyJson } from '../../../domain/json/json-text.ts';
import { EXCEEDS_LIMITS } from '../../../domain/limits.ts';
import { callOfSpanWith as callOf, eventWith, SPAN_ID, TRACE_ID } from '../../testing/otlp-spans.ts';

test("a span becomes a finished call, by Weave's table", () => {
  const call = callOf(
    {
      'input.value': '{"order": 203948571029384757, "weight": 1.0}',
      'input.mime_type': 'application/json',
      'traceloop.entity.input': 'found later',
      'output.value': 'Shipped',
      'llm.model_name': 'gpt-4.1',
      'llm.token_count.prompt': 12,
      'llm.token_count.completion': '3',
      'llm.invocation_parameters': '{"temperature": 0.5}',
      'llm.system': 'openai',
      'llm.provider': 'azure',
      'openinference.span.kind': 'LLM',
      'wandb.attributes.tier': 'gold',
      'wandb.display_name': 'Order status',
      'wandb.thread_id': 'thread-1',
      'wandb.is_turn': true,
    },
    { parentSpanId: '00F067AA0BA902B7' },
    { 'service.name': 'shop' },
  );
  expect(call).toEqual({
    project_id: 'acme/support',
    id: SPAN_ID,
    trace_id: TRACE_ID,
    parent_id: '00f067aa0ba902b7',
    op_name: 'chat',
    display_name: 'Order status',
    thread_id: 'thread-1',
    turn_id: SPAN_ID,
    started_at: '2026-01-01T00:00:00.123456Z',
    ended_at: '2026-01-01T00:00:01.000000Z',
    inputs: { 'input.value': { order: new ExactNumber('203948571029384757'), weight: new ExactNumber('1.0') } },
    output: { 'output.value': 'Shipped' },
    summary: { usage: { 'gpt-4.1': { prompt_tokens: 12, completion_tokens: 3 } } },
    attributes: {
      model: 'gpt-4.1',
      system: 'openai',
      provider: 'azure',
      kind: 'LLM',
      model_parameters: { temperature: 0.5 },
      tier: 'gold',
      traceloop: { entity: { input: 'found later' } },
      resource: { service: { name: 'shop' } },
    },
    otel_dump: expect.objectContaining({ spanId: SPAN_ID, startTimeUnixNano: '1767225600123456789' }),
  });
});

test.each([
  [{ inputs: '{"q": 1}', outputs: '[2]' }, { q: 1 }, [2]],
  [{ 'input.q': 1, output: false }, { q: 1 }, false],
  [{ input: 'Why?', 'output.mime_type': 'text/plain' }, { input: 'Why?' }, null],
  [{ 'input.value': '{cut sho', 'output.value': '42' }, { 'input.value': '{cut sho' }, { 'output.value': '42' }],
])('%j gives the inputs %j and the output %j', (attributes, inputs, output) => {
  const call = callOf(attributes);
  expect([call.inputs, call.output]).toEqual([inputs, output]);
});

test.each([
  { traceId: 'CvdlGRbNQ92ESOshHIAxnA==', spanId: 't61rcWkgMzE=', parentSpanId: '' },
  { traceId: TRACE_ID.toUpperCase(), parentSpanId: '0000000000000000' },
  { startTimeUnixNano: new ExactNumber('1767225600123456789'), parentSpanId: SPAN_ID },
  { startTimeUnixNano: 1767225600123456768, endTimeUnixNano: new ExactNumber('1.767225601e18') },
])('the spelling %j gives the same call', (fields) => {
  expect({ ...callOf({}, fields), otel_dump: null }).toEqual({ ...callOf({}), otel_dump: null });
});

test('typed values keep their types and digits', () => {
  const values = {
    big: { intValue: '9223372036854775807' },
    zero: { intValue: 0 },
    nan: { doubleValue: 'NaN' },
    empty: {},
    list: { arrayValue: { values: [{ boolValue: false }, { kvlistValue: {} }] } },
    future: { decimalValue: '1' },
  };
  const attributes = Object.entries(values).map(([key, value]) => ({ key, value }));
  expect(stringifyJson(callOf({}, { attributes }).attributes)).toBe(
    '{"big":9223372036854775807,"zero":0,"nan":"NaN","empty":null,"list":[false,{}],"future":{"decimalValue":"1"}}',
  );
});

test('odd and conflicting keys are kept, and do no harm', () => {
  const { attributes, inputs, summary } = callOf({
    '__proto__.polluted': true,
    'constructor.prototype.polluted': true,
    'a.999999999': 'far',
    'db.operation': 'query',
    'db.operation.status': 'done',
    'tags.1': 'b',
    'tags.0': 'a',
    'model.owner': 'us',
    'llm.model_name': '__proto__',
    'llm.token_count.total': 1,
    'input.list.999999999': 'last',
    'input.list.7': 'first',
  });
  expect(JSON.parse(stringifyJson(attributes))).toEqual({
    ['__proto__']: { polluted: true },
    constructor: { prototype: { polluted: true } },
    a: { 999999999: 'far' },
    db: { operation: 'query', 'operation.status': 'done' },
    tags: ['a', 'b'],
    model: '__proto__',
    'span.model': { owner: 'us' },
  });
  expect(inputs).toEqual({ list: ['first', 'last'] });
  expect(stringifyJson(summary)).toBe('{"usage":{"__proto__":{"total_tokens":1}}}');
  expect({}).not.toHaveProperty('polluted');
});

test('a call stays within the nesting limit, and JSON too deep for it stays text', () => {
  const deep = (levels: number) => '['.repeat(levels) + ']'.repeat(levels);
  const call = callOf({ [`llm.input_messages${'.k'.repeat(10_000)}`]: deep(160), 'output.value': deep(199) });
  expect(parseIncomingJson(stringifyJson(call))).toMatchObject({ output: { 'output.value': deep(199) } });
});

const thrown = eventWith('exception', {
  'exception.type': 'KeyError',
  'exception.message': 'no order',
  'exception.stacktrace': 'at find',
});

test.each([
  [{ status: { code: 2, message: 'Timed out' } }, {}, 'Timed out'],
  [{ status: { code: 'STATUS_CODE_ERROR' } }, {}, 'The span failed and gave no message.'],
  [{ status: { code: 2, message: 'no order' }, events: [thrown] }, { output: 1 }, 'KeyError: no order\nat find'],
  [{ status: { code: 2, message: 'Gave up' }, events: [thrown] }, {}, 'Gave up\nKeyError: no order\nat find'],
  [{ events: [thrown] }, {}, 'KeyError: no order\nat find'],
  [{ events: [thrown] }, { output: 'recovered' }, undefined],
  [{ status: { code: 'STATUS_CODE_OK' }, events: [thrown] }, {}, undefined],
])('status and exception events, case %#', (fields, attributes, exception) => {
  const call = callOf(attributes, fields);
  expect(call.exception).toBe(exception);
  expect(call.attributes.events?.[0].attributes.exception.type).toBe(exception ? undefined : 'KeyError');
});

test('the resource names either half of the project, and a huge one is not copied to each call', () => {
  expect(callOf({}, {}, { 'wandb.entity': 'e', 'wandb.project': 'p' }).project_id).toBe('e/p');
  expect(callOf({}, {}, { 'wandb.project': 'p' }).project_id).toBe('acme/p');
  expect(() => callOf({}, {}, { 'wandb.project': '../p' })).toThrow('The project "acme/../p" is refused');
  expect(callOf({}, {}, { huge: 'x'.repeat(20_000) }).attributes.resource).toEqual(EXCEEDS_LIMITS);
});

test.each([
  [{ spanId: 'abc' }, 'spanId: Expected 8 bytes'],
  [{ traceId: '0'.repeat(32) }, 'traceId: Expected an id'],
  [{ startTimeUnixNano: undefined }, 'Expected a start time'],
  [{ endTimeUnixNano: -1 }, 'endTimeUnixNano: Expected nanoseconds'],
  [{ attributes: 'none' }, 'attributes'],
])('the span %j is answered with its cause', (fields, cause) => {
  expect(() => callOf({}, fields)).toThrow(cause);
});

test('whatever the conventions’ keys hold, the call is one that Heddle can store', () => {
  const sources = ['gen_ai.input.messages', 'gen_ai.system_instructions', 'llm.output_messages', 'retrieval.documents'];
  const names = [...sources, 'input', 'output', 'wandb.attributes', 'wandb.thread_id', 'llm.model_name', 'message'];
  const word = fc.constantFrom('0', 'message', 'parts', 'content', 'contents', 'type', 'text', 'tool_calls', '');
  const { value } = fc.letrec((again) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(null, 0, true, '', 'text', 'tool_call', 'tool_call_response'),
      fc.array(again('value'), { maxLength: 2 }),
      fc.dictionary(word, again('value'), { maxKeys: 3 }),
    ),
  }));
  const key = fc
    .tuple(fc.constantFrom(...names), fc.array(word, { maxLength: 3 }))
    .map((parts) => parts.flat().join('.'));
  fc.assert(
    fc.property(fc.dictionary(key, value), (attributes) => {
      const call = callOf(attributes, { events: [eventWith('gen_ai.choice', attributes)] });
      expect([callStart.safeParse(call).error, callEnd.safeParse(call).error]).toEqual([undefined, undefined]);
    }),
    { seed: 3, numRuns: 300 },
  );
});
