// This file converts one span into one finished call.
import { type CallEnd, callEnd, type IdentifiedStart } from '../../../domain/calls/call.ts';
import { isJsonObject, type Json, type JsonObject } from '../../../domain/json/json.ts';
import { stringifyJson } from '../../../domain/json/json-text.ts';
import { Attributes, nestDottedKeys, nestedAttributes } from './attributes.ts';
import { omitUndefined } from './chat-shape.ts';
import { asNumber, type Entry } from './key-values.ts';
import { splitAgentRun } from './pydantic-ai.ts';
import type { Span, SpanEvent } from './span.ts';
import { takeEvents, takeInputs, takeOutput, type UnmappedSpanParts } from './span-values.ts';
import { takeThreadId } from './thread-id.ts';

export interface SpanCall {
  start: IdentifiedStart;
  end: CallEnd;
}

/** These events only carry attributes of the span. */
export const CARRIER_EVENT = /^gen_ai\.(?:client\.inference\.operation\.details|content\.(?:prompt|completion))$/;

const USAGE_SOURCES = {
  input_tokens: ['gen_ai.usage.input_tokens', 'ai.usage.inputTokens'],
  output_tokens: ['gen_ai.usage.output_tokens', 'ai.usage.outputTokens'],
  prompt_tokens: ['gen_ai.usage.prompt_tokens', 'llm.token_count.prompt', 'ai.usage.promptTokens'],
  completion_tokens: ['gen_ai.usage.completion_tokens', 'llm.token_count.completion', 'ai.usage.completionTokens'],
  total_tokens: ['llm.usage.total_tokens', 'llm.token_count.total', 'gen_ai.usage.total_tokens'],
};

const ATTRIBUTE_SOURCES = {
  system: ['gen_ai.system', 'llm.system'],
  kind: ['weave.span.kind', 'traceloop.span.kind', 'openinference.span.kind', 'gen_ai.operation.name'],
  provider: ['llm.provider', 'gen_ai.provider.name'],
  model_parameters: ['gen_ai.request', 'llm.invocation_parameters'],
};

export function spanCall(span: Span, project_id: string, resource: Json): SpanCall {
  const { spanId: id, startTimeUnixNano: started_at, endTimeUnixNano: ended } = span;
  const events = new Set(span.events);
  const carried = takeEvents(events, ({ name }) => CARRIER_EVENT.test(name)).flatMap((event) => event.attributes);
  const attributes = new Attributes([...carried, ...span.attributes]);
  splitAgentRun(attributes);
  const inputs = takeInputs({ attributes, events });
  const output = takeOutput({ attributes, events });
  const exception = takeException(span, events, output);
  const model = toOptionalText(
    attributes.take('gen_ai.response.model', 'llm.model_name', 'ai.model.id') ??
      attributes.peek('gen_ai.request.model'),
  );
  const summary = takeSummary(attributes, model);
  const display_name = toOptionalText(attributes.take('wandb.display_name'));
  const thread_id = toOptionalText(takeThreadId(attributes));
  const isTurn = attributes.take('wandb.is_turn') === true;
  return {
    start: {
      project_id,
      id,
      ...findPlaceInTrace(span, attributes),
      op_name: span.name || 'unnamed span',
      display_name,
      thread_id,
      turn_id: thread_id !== undefined && isTurn ? id : undefined,
      started_at,
      inputs,
      attributes: callAttributes({ attributes, events }, model, resource),
    },
    end: { project_id, id, ended_at: ended && ended > started_at ? ended : started_at, output, exception, summary },
  };
}

/** A span that began within one of Weave's ops belongs to that op's trace. */
function findPlaceInTrace(span: Span, attributes: Attributes): Pick<IdentifiedStart, 'trace_id' | 'parent_id'> {
  const parentSpanId = span.parentSpanId === span.spanId ? null : span.parentSpanId;
  const [callId, traceId] = ['id', 'trace_id'].map(
    (key) => callEnd.shape.id.safeParse(attributes.peek(`weave.parent_call.${key}`)).data,
  );
  if (callId === undefined || traceId === undefined) return { trace_id: span.traceId, parent_id: parentSpanId };
  return { trace_id: traceId, parent_id: parentSpanId ?? callId };
}

function toOptionalText(value: Json | undefined): string | undefined {
  if (typeof value === 'string') return value || undefined;
  return value === undefined || value === null ? undefined : stringifyJson(value);
}

/** An exception on a span without an error status is taken as handled, unless the span has no output. */
function takeException({ status }: Span, events: Set<SpanEvent>, output: Json): string | undefined {
  if (status?.code === 'ok' || (status?.code !== 'error' && output !== null)) return undefined;
  const thrown = takeEvents(events, ({ name }) => name === 'exception').map(describeException);
  if (status?.code !== 'error' && thrown.length === 0) return undefined;
  return withHeadline(status?.message ?? '', thrown.join('\n\n')) || 'The span failed and gave no message.';
}

function describeException({ attributes }: SpanEvent): string {
  const fields = new Map(attributes);
  const [type, message, stack = ''] = ['type', 'message', 'stacktrace'].map((key) =>
    toOptionalText(fields.get(`exception.${key}`)),
  );
  if (message !== undefined && stack.includes(message)) return stack;
  return withHeadline([type, message].filter(Boolean).join(': '), stack);
}

function withHeadline(headline: string, detail: string): string {
  return detail.includes(headline) ? detail : `${headline}\n${detail}`.trimEnd();
}

function takeSummary(attributes: Attributes, model = 'usage'): JsonObject {
  const counts = takeEach(attributes, USAGE_SOURCES).map(([key, count]): Entry => [key, asNumber(count) ?? count]);
  return counts.length > 0 ? { usage: { [model]: Object.fromEntries(counts) } } : {};
}

/** Reading a call never returns `otel_dump`, so everything that was not mapped elsewhere is kept in the attributes. */
function callAttributes(
  { attributes, events }: UnmappedSpanParts,
  model: string | undefined,
  resource: Json,
): JsonObject {
  const named = takeEach(attributes, ATTRIBUTE_SOURCES);
  const custom = attributes.take('wandb.attributes');
  const logged = Array.from(events, ({ name, attributes }) => ({ name, attributes: nestedAttributes(attributes) }));
  const mapped = omitUndefined({ model, ...Object.fromEntries(named) });
  const around = omitUndefined({ events: logged.length > 0 ? logged : undefined, resource: resource ?? undefined });
  const rest = Object.entries(nestDottedKeys(attributes.rest())).map(([key, value]): Entry => [
    Object.hasOwn(mapped, key) || Object.hasOwn(around, key) ? `span.${key}` : key,
    value,
  ]);
  return {
    ...mapped,
    ...Object.fromEntries(rest),
    ...around,
    ...(isJsonObject(custom) ? custom : omitUndefined({ 'wandb.attributes': custom })),
  };
}

function takeEach(attributes: Attributes, sources: Record<string, string[]>): Entry[] {
  return Object.entries(sources).flatMap(([target, names]): Entry[] => {
    const value = attributes.take(...names);
    return value === undefined ? [] : [[target, value]];
  });
}
