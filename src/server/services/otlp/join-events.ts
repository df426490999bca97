// A span and its logged events each store themselves first and look for the other afterwards, so one always finds both.
import type { Call } from '../../../domain/calls/call.ts';
import { valueAt } from '../../../domain/calls/paths.ts';
import type { Json } from '../../../domain/json/json.ts';
import { parseJson, stringifyJson } from '../../../domain/json/json-text.ts';
import { readValuesWithEvents } from '../../formats/otlp/log-events.ts';
import type { SpanEvent } from '../../formats/otlp/span.ts';
import type { CallValues, StoredEvent } from '../../store/interfaces/span-store.ts';
import { listPossibleCallIds } from '../../store/rules/span-events.ts';
import { truncateToLimit } from '../calls/write-calls.ts';
import type { Context } from '../context.ts';

/** Returns the inputs and output of a span with those of the events that are its own, or undefined if none is. */
export function applyEvents(dump: Json, events: StoredEvent[]): Omit<CallValues, 'id'> | undefined {
  const [spanId, traceId] = [valueAt(dump, ['spanId']), valueAt(dump, ['traceId'])];
  const own = events.filter((event) => event.span_id === spanId && event.trace_id === traceId);
  if (own.length === 0) return undefined;
  // The cast is safe, because `recordLogs` wrote the text.
  return readValuesWithEvents(
    dump,
    own.map(({ event }) => parseJson(event) as SpanEvent),
  );
}

/** Brings the calls of these spans up to date with their events. */
export async function joinStoredSpans(context: Context, projectId: string, spanIds: string[]): Promise<void> {
  const { spans, calls } = context.store;
  const events = await spans.readEvents(projectId, spanIds);
  const callIds = events.flatMap(listPossibleCallIds);
  const dumps = new Map(await spans.readDumps(projectId, [...new Set(callIds)]));
  const changed = (await calls.read(projectId, [...dumps.keys()])).flatMap((call) => {
    const joined = applyEvents(parseJson(dumps.get(call.id) ?? 'null'), events);
    const values = joined && fitToLimit(context, { ...call, ...joined });
    const isSame = stringifyJson([values?.inputs, values?.output]) === stringifyJson([call.inputs, call.output]);
    return values && !isSame ? [values] : [];
  });
  if (changed.length === 0) return;
  await spans.replaceValues(projectId, changed);
  // Another request may have joined more events just before this one wrote over them.
  if ((await spans.readEvents(projectId, spanIds)).length > events.length)
    await joinStoredSpans(context, projectId, spanIds);
}

function fitToLimit(context: Context, { output, summary, ...call }: Call): CallValues | undefined {
  const { project_id, id, started_at: ended_at } = call;
  const fitted = truncateToLimit(context, { start: call, end: { project_id, id, ended_at, output, summary } });
  if (fitted.error !== undefined) return undefined;
  return { id, inputs: fitted.start?.inputs ?? {}, output: fitted.end?.output ?? null };
}
