// This file reads LangSmith's runs: as a list, nested in `child_runs`, or as its clients send them, in a `post` line
// and later `patch` lines, or in batches of both.
import { unwrapJson } from '../../../domain/calls/embedded-json.ts';
import { valueAt } from '../../../domain/calls/paths.ts';
import type { Json, JsonObject } from '../../../domain/json/json.ts';
import { parseJson, stringifyJson } from '../../../domain/json/json-text.ts';
import type { DiskMap } from '../disk-map.ts';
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

const RUN_FIELDS = ['id', 'trace_id', 'parent_run_id', 'name', 'start_time', 'end_time', 'inputs', 'outputs', 'error'];
const UUID_LENGTH = 36;

export const langsmithRuns: TraceFormat = {
  source: 'langsmith',
  columns: [...RUN_FIELDS, 'run_id', 'run_type', 'dotted_order', 'child_runs', 'operation', 'extra'],
  recognises: (row) => listOperations(row).some(isRun),
  times: ['start_time', 'end_time'],
  remember: (row, memory) => {
    for (const run of listOperations(row)) rememberRun(run, memory);
  },
  toCalls: (row, context) => listOperations(row).flatMap((run) => convertOperation(run, context)),
};

/** A batch is `{post, patch}`, with a list of runs under each. Any other row is one run. */
function listOperations(row: JsonObject): JsonObject[] {
  if (getRunId(row) !== undefined || !(Array.isArray(row.post) || Array.isArray(row.patch))) return [row];
  return ['post', 'patch'].flatMap((operation) => asObjectList(row[operation]).map((run) => ({ ...run, operation })));
}

function isRun(row: JsonObject): boolean {
  return (
    getRunId(row) !== undefined && (isPatch(row) ? 'dotted_order' in row : 'run_type' in row && 'start_time' in row)
  );
}

function rememberRun(row: JsonObject, memory: DiskMap): void {
  if (row.operation === 'post') memory.update(`post ${getRunId(row) ?? ''}`, () => '');
  if (!isPatch(row)) return;
  memory.update(`patch ${getRunId(row) ?? ''}`, (earlier = '{}') =>
    stringifyJson(applyPatch(asObject(parseJson(earlier)), row)),
  );
}

function convertOperation(row: JsonObject, context: TraceContext): ReturnType<TraceFormat['toCalls']> {
  const { memory } = context;
  if (isPatch(row) && memory.get(`post ${getRunId(row) ?? ''}`) !== undefined) return [];
  const patch = 'operation' in row ? memory.get(`patch ${getRunId(row) ?? ''}`) : undefined;
  const run = patch === undefined ? row : applyPatch(row, asObject(parseJson(patch)));
  if (isPatch(row) && !run.start_time) return [{ error: 'This patches a run whose "post" line is not in the file.' }];
  return runCalls(run, context);
}

function getRunId(run: JsonObject): string | undefined {
  return asOptionalText(run.id ?? run.run_id);
}

function isPatch(row: JsonObject): boolean {
  return row.operation === 'patch';
}

/** A patch sends null for what it leaves alone. */
function applyPatch(run: JsonObject, patch: JsonObject): JsonObject {
  const changes = Object.fromEntries(Object.entries(patch).filter(([, value]) => value !== null));
  if (!run.extra || !patch.extra) return { ...run, ...changes };
  const [before, after] = [asObject(run.extra), asObject(patch.extra)];
  const metadata = { ...asObject(before.metadata), ...asObject(after.metadata) };
  return { ...run, ...changes, extra: { ...before, ...after, metadata } };
}

function runCalls(run: JsonObject, context: TraceContext, parent?: FileCall['start']): FileCall[] {
  const value = (name: string): Json =>
    context.fromCells
      ? asOptionalText(run[name]) === undefined
        ? null
        : unwrapJson(run[name] ?? null)
      : (run[name] ?? null);
  const started_at = requiredTime(run, 'start_time', context);
  const [output, exception] = [value('outputs'), asOptionalText(run.error)];
  const metadata = asObject(asObject(run.extra).metadata);
  const { prompt_tokens, completion_tokens, total_tokens } = asOptionalText(run.total_tokens)
    ? run
    : asObject(valueAt(output, ['llm_output', 'token_usage']));
  const parent_id = asOptionalText(run.parent_run_id) ?? parent?.id;
  // A dotted order starts with the root run's time and id.
  const rootId = asOptionalText(run.dotted_order)?.split('.')[0]?.slice(-UUID_LENGTH);
  const call = validateCall(context.project_id, {
    id: getRunId(run),
    trace_id: asOptionalText(run.trace_id) ?? parent?.trace_id ?? rootId ?? parent_id ?? getRunId(run),
    parent_id,
    op_name: asOptionalText(run.name) ?? asOptionalText(run.run_type) ?? 'run',
    thread_id: asOptionalText(metadata.thread_id ?? metadata.session_id ?? metadata.conversation_id),
    started_at,
    ended_at:
      readTimeColumn(run, 'end_time', context) ?? ((output ?? exception) === undefined ? undefined : started_at),
    inputs: asInputs(value('inputs')),
    output,
    exception,
    summary: usageSummary(metadata.ls_model_name, { prompt_tokens, completion_tokens, total_tokens }),
    attributes: omitColumns(run, [...RUN_FIELDS, 'child_runs', 'operation']),
  });
  return [call, ...asObjectList(run.child_runs).flatMap((child) => runCalls(child, context, call.start))];
}
