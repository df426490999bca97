// Some instrumentations send a model call's messages as log records. This file reads them as events of their span.
import { z } from 'zod';
import { jsonValue } from '../../../domain/common-schemas.ts';
import { describeZodError } from '../../../domain/describe-zod-error.ts';
import { isJsonObject, type Json, type JsonObject } from '../../../domain/json/json.ts';
import { isChoiceEvent, isMessageEvent } from './genai-messages.ts';
import { type Entry, plainValue } from './key-values.ts';
import { attributes, nanoseconds, optionalId, span, type SpanEvent, text } from './span.ts';
import { CARRIER_EVENT, spanCall } from './span-call.ts';

const logRecord = z.object({
  traceId: optionalId(16),
  spanId: optionalId(8),
  timeUnixNano: nanoseconds,
  observedTimeUnixNano: nanoseconds,
  eventName: text,
  body: jsonValue.optional(),
  attributes,
});

export interface LogEvent {
  traceId: string;
  spanId: string;
  /** The nanoseconds are padded with zeros, so that they sort as text. */
  time: string;
  event: SpanEvent;
}

/** Returns the record's event, or the reason why it is not kept. */
export function convertLogToEvent(sent: Json): LogEvent | { error: string } {
  const { data, error } = logRecord.safeParse(sent);
  if (error) return { error: `A log record is malformed: ${describeZodError(error)}` };
  const { traceId, spanId, timeUnixNano, observedTimeUnixNano } = data;
  // Before OTLP had a field for an event's name, it was an attribute.
  const name = data.eventName || new Map(data.attributes).get('event.name');
  const event = typeof name === 'string' && toMessageEvent(name, data.attributes, plainValue(data.body ?? null));
  if (!event) return { error: 'Heddle keeps only the log records that hold GenAI messages.' };
  if (traceId === null || spanId === null) return { error: 'A GenAI event must name its trace and its span.' };
  const time = /^0+$/.test(timeUnixNano) ? observedTimeUnixNano : timeUnixNano;
  return { traceId, spanId, time: time.padStart(20, '0'), event };
}

function toMessageEvent(name: string, given: Entry[], body: Json): SpanEvent | undefined {
  if (CARRIER_EVENT.test(name))
    return { name, attributes: [...given, ...(isJsonObject(body) ? Object.entries(body) : [])] };
  const event: SpanEvent = { name, attributes: body === null ? given : [['gen_ai.event.content', body]] };
  return isMessageEvent(event) || isChoiceEvent(event) ? event : undefined;
}

/**
 * Returns a stored span's inputs and output as they are with these events, or undefined if the dump is not a span. An
 * event that the span also has itself is left out.
 */
export function readValuesWithEvents(
  dump: Json,
  events: SpanEvent[],
): { inputs: JsonObject; output: Json } | undefined {
  const { data } = span.safeParse(dump);
  if (!data) return undefined;
  const own = data.events ?? [];
  const names = new Set(own.map(({ name }) => name));
  const { start, end } = spanCall(
    { ...data, events: [...own, ...events.filter(({ name }) => !names.has(name))] },
    '',
    null,
  );
  return { inputs: start.inputs, output: end.output ?? null };
}
