// This file reads Langfuse's downloaded trace, `{trace, observations}`, and its lists of traces or observations.
import { isJsonObject, type Json, type JsonObject } from '../../../domain/json/json.ts';
import { stringifyJson, tryParseJson } from '../../../domain/json/json-text.ts';
import {
  asInputs,
  validateCall,
  type FileCall,
  asObject,
  asObjectList,
  requiredTime,
  asOptionalText,
  readTimeColumn,
  type TraceFormat,
  type TraceContext,
  usageSummary,
  omitColumns,
} from './trace-format.ts';

const OBSERVATION_TYPE = /^(SPAN|GENERATION|EVENT|AGENT|TOOL|CHAIN|RETRIEVER|EVALUATOR|EMBEDDING|GUARDRAIL)$/;
/** An ordinary table may well have `id`, `timestamp`, `input` and `output`, but none of these as well. */
const TRACE_SIGNS = ['bookmarked', 'htmlPath', 'observations'];
const OBSERVATION_FIELDS = ['id', 'traceId', 'parentObservationId', 'name', 'startTime', 'endTime', 'input', 'output'];
const TRACE_FIELDS = ['id', 'name', 'timestamp', 'input', 'output'];

export const langfuseTraces: TraceFormat = {
  source: 'langfuse',
  columns: [
    ...OBSERVATION_FIELDS,
    ...TRACE_SIGNS,
    'timestamp',
    'type',
    'level',
    'statusMessage',
    'sessionId',
    'usageDetails',
  ],
  recognises: (row) =>
    isObservation(row) || isTrace(row) || (isJsonObject(row.trace) && isTrace({ ...row, ...row.trace })),
  times: ['timestamp', 'startTime', 'endTime'],
  toCalls: (row, context) => {
    if (isObservation(row)) return [observationCall(row, context)];
    if (!isJsonObject(row.trace)) return traceCalls(row, asObjectList(row.observations), context);
    // The trace lists its observations too, without their inputs and outputs.
    const outlines = new Map(asObjectList(row.trace.observations).map((outline) => [outline.id, outline]));
    for (const full of asObjectList(row.observations)) outlines.set(full.id, { ...outlines.get(full.id), ...full });
    return traceCalls(
      { ...omitColumns(row, ['trace', 'observations']), ...row.trace },
      [...outlines.values()],
      context,
    );
  },
};

function isObservation(row: JsonObject): boolean {
  return (
    ['id', 'traceId', 'startTime'].every((name) => name in row) && OBSERVATION_TYPE.test(asOptionalText(row.type) ?? '')
  );
}

function isTrace(row: JsonObject): boolean {
  return (
    ['id', 'timestamp', 'name'].every((name) => name in row) &&
    TRACE_SIGNS.some((name) => name in row && (name !== 'observations' || Array.isArray(row[name])))
  );
}

/**
 * The trace becomes the root call. If its only top-level observation has the same input and output, that observation is
 * the root instead.
 */
function traceCalls(whole: JsonObject, observations: JsonObject[], context: TraceContext): FileCall[] {
  const ids = new Set(observations.map(({ id }) => id));
  const scores = asObjectList(whole.scores);
  const findScores = (id: Json | undefined): JsonObject[] => scores.filter(({ observationId }) => observationId === id);
  const trace = observations.length > 0 ? omitColumns(whole, ['observations']) : { ...whole };
  if (scores.length > 0) trace.scores = scores.filter(({ observationId }) => !ids.has(observationId));

  const tops = observations.filter(({ parentObservationId }) => !ids.has(parentObservationId));
  const repeats = (top: JsonObject, side: string): boolean =>
    decodeJsonText(trace[side]) === null ||
    stringifyJson(decodeJsonText(trace[side])) === stringifyJson(decodeJsonText(top[side]));
  const twin = tops.length === 1 ? tops.find((top) => repeats(top, 'input') && repeats(top, 'output')) : undefined;
  const rootId = ids.has(trace.id) ? `trace-${asOptionalText(trace.id) ?? ''}` : trace.id;
  const calls = observations.map((observation) => {
    const own = findScores(observation.id);
    const fields: JsonObject = { traceId: trace.id ?? null, ...observation, ...(own.length > 0 && { scores: own }) };
    if (tops.includes(observation)) fields.parentObservationId = twin ? null : (rootId ?? null);
    if (observation === twin) fields.trace = remainingAttributes(trace, ['id', 'input', 'output']);
    return observationCall(fields, context, trace.sessionId);
  });
  calls.sort(
    ({ start: a }, { start: b }) =>
      Number(!b.parent_id) - Number(!a.parent_id) || a.started_at.localeCompare(b.started_at),
  );
  return twin ? calls : [rootCall(trace, rootId, calls, context), ...calls];
}

function rootCall(trace: JsonObject, id: Json | undefined, within: FileCall[], context: TraceContext): FileCall {
  const started_at = requiredTime(trace, 'timestamp', context);
  return validateCall(context.project_id, {
    id: asOptionalText(id),
    trace_id: asOptionalText(trace.id),
    op_name: asOptionalText(trace.name) ?? 'trace',
    thread_id: asOptionalText(trace.sessionId),
    started_at,
    ended_at: [started_at, ...within.map(({ end }) => end?.ended_at ?? '')].sort().at(-1),
    inputs: asInputs(decodeJsonText(trace.input)),
    output: decodeJsonText(trace.output),
    attributes: remainingAttributes(trace, TRACE_FIELDS),
  });
}

function observationCall(observation: JsonObject, context: TraceContext, session?: Json): FileCall {
  const started_at = requiredTime(observation, 'startTime', context);
  const { input, output, total } = asObject(observation.usageDetails ?? observation.usage);
  return validateCall(context.project_id, {
    id: asOptionalText(observation.id),
    trace_id: asOptionalText(observation.traceId),
    parent_id: asOptionalText(observation.parentObservationId),
    op_name: asOptionalText(observation.name) ?? asOptionalText(observation.type)?.toLowerCase() ?? 'observation',
    thread_id: asOptionalText(observation.sessionId ?? session),
    started_at,
    // An event has no end.
    ended_at: readTimeColumn(observation, 'endTime', context) ?? started_at,
    inputs: asInputs(decodeJsonText(observation.input)),
    output: decodeJsonText(observation.output),
    exception: observation.level === 'ERROR' ? (asOptionalText(observation.statusMessage) ?? 'Error') : undefined,
    summary: usageSummary(observation.model, { input_tokens: input, output_tokens: output, total_tokens: total }),
    attributes: remainingAttributes(observation, OBSERVATION_FIELDS),
  });
}

function remainingAttributes(fields: JsonObject, taken: string[]): JsonObject {
  return { ...omitColumns(fields, taken), ...('metadata' in fields && { metadata: decodeJsonText(fields.metadata) }) };
}

/** Langfuse writes values as JSON text, and sometimes encodes them twice. */
function decodeJsonText(value: Json | undefined): Json {
  if (value === undefined || value === '') return null;
  const inner = typeof value === 'string' && /^\s*["[{]/.test(value) ? tryParseJson(value) : undefined;
  return inner === undefined ? value : inner === '' ? inner : decodeJsonText(inner);
}
