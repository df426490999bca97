import { z } from 'zod';
import { anyOf, count, jsonObject, jsonValue, projectId, searchText, time } from '../common-schemas.ts';
import { limits } from '../limits.ts';
import { query } from '../query/expression.ts';
import { incomingTime } from '../time.ts';

const id = z.string().min(1).max(256);

const objectOrEmpty = jsonObject.nullish().transform((value) => value ?? {});

export const callStart = z.object({
  project_id: projectId,
  op_name: z.string().min(1),
  started_at: incomingTime,
  attributes: objectOrEmpty,
  inputs: objectOrEmpty,
  id: id.nullish(),
  trace_id: id.nullish(),
  parent_id: z.string().nullish(),
  display_name: z.string().nullish(),
  thread_id: z.string().nullish(),
  turn_id: z.string().nullish(),
  otel_dump: jsonObject.nullish(),
  wb_run_id: z.string().nullish(),
  wb_run_step: count.nullish(),
});
export type CallStart = z.infer<typeof callStart>;

export type IdentifiedStart = CallStart & { id: string; trace_id: string };

export const callEnd = z.object({
  project_id: projectId,
  id,
  ended_at: incomingTime,
  summary: objectOrEmpty,
  output: jsonValue.optional(),
  display_name: z.string().nullish().describe('The Node SDK renames a running call here'),
  exception: z.string().nullish(),
  wb_run_step_end: count.nullish(),
});
export type CallEnd = z.infer<typeof callEnd>;

export const completeCall = z.object({ ...callStart.shape, ...callEnd.shape, trace_id: id });

export const callStatuses = ['success', 'error', 'running', 'descendant_error'] as const;
export type CallStatus = (typeof callStatuses)[number];

export const call = z
  .object({
    id: z.string(),
    project_id: z.string(),
    op_name: z.string(),
    display_name: z.string().nullable(),
    trace_id: z.string(),
    parent_id: z.string().nullable(),
    thread_id: z.string().nullable(),
    turn_id: z.string().nullable(),
    started_at: time,
    ended_at: time.nullable(),
    attributes: jsonObject,
    inputs: jsonObject,
    output: jsonValue,
    exception: z.string().nullable(),
    /** The client's own keys, and `weave.status`, `weave.latency_ms` and a name, which the server derives. */
    summary: jsonObject,
    wb_user_id: z.string().nullable(),
    wb_run_id: z.string().nullable(),
    wb_run_step: count.nullable(),
    wb_run_step_end: count.nullable(),
    deleted_at: time.nullable(),
  })
  .meta({ id: 'Call' });
export type Call = z.infer<typeof call>;

/** A call must match one value from each list. Each list holds at most `limits.filterEntries` values. */
const callsFilter = z
  .object({
    op_names: anyOf,
    input_refs: anyOf,
    output_refs: anyOf,
    parent_ids: anyOf,
    trace_ids: anyOf,
    call_ids: anyOf,
    thread_ids: anyOf,
    turn_ids: anyOf,
    wb_user_ids: anyOf,
    wb_run_ids: anyOf,
    trace_roots_only: z.boolean().nullish(),
  })
  .describe(`Any-of lists of at most ${limits.filterEntries} values, ANDed together`);
export type CallsFilter = z.infer<typeof callsFilter>;

/** Selects calls of a project. An empty selection means all of them. */
export const callSelection = z.object({
  filter: callsFilter.nullish(),
  query: query.nullish(),
  search: searchText.describe('Text to find in the inputs, output, error or name, in any case'),
});
export type CallSelection = z.infer<typeof callSelection>;
