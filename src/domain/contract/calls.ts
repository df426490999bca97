import { z } from 'zod';
import { call, callSelection } from '../calls/call.ts';
import { count, inProject, emptyObject, paging, sortBy, wiped } from '../common-schemas.ts';
import { defineRoute } from './route.ts';

const expandColumns = z
  .array(z.string())
  .max(100)
  .nullish()
  .describe('Paths whose object refs are read as their values, in the answer and in query and sort_by');

const traceConversation = z
  .boolean()
  .nullish()
  .describe("A root with no inputs or output gets those of the call that holds its trace's conversation");

const queriedCall = call.extend({ wb_username: z.string().nullish().describe('Only with include_usernames') });

export const readCall = defineRoute({
  method: 'POST',
  path: '/call/read',
  summary: 'Read one call, or null if there is none',
  access: 'annotator',
  request: inProject.extend({ id: z.string(), include_trace_conversation: traceConversation }),
  response: z.object({ call: call.nullable() }),
  hook: { name: 'useCall', reads: ['calls'] },
});

export const streamCalls = defineRoute({
  method: 'POST',
  path: '/calls/stream_query',
  summary: 'Stream calls, oldest first unless sorted',
  access: 'annotator',
  request: inProject.extend({
    ...callSelection.shape,
    ...paging,
    sort_by: sortBy.nullish(),
    columns: z.array(z.string()).nullish().describe('Other fields come back empty; only a first segment counts'),
    expand_columns: expandColumns,
    return_expanded_column_values: z.boolean().nullish().describe('False keeps the refs in the answer'),
    include_feedback: z.boolean().nullish().describe('Adds summary.weave.feedback'),
    include_usernames: z.boolean().nullish(),
    include_trace_conversation: traceConversation,
  }),
  response: z.array(queriedCall),
  reply: { lines: 'application/jsonl' },
  hook: { name: 'useCalls', reads: ['calls', 'feedback'] },
});

export const queryCalls = defineRoute({
  method: 'POST',
  path: '/calls/query',
  summary: 'List calls in one answer; prefer stream_query',
  access: 'annotator',
  request: streamCalls.request,
  response: z.object({ calls: z.array(queriedCall) }),
});

export const countCalls = defineRoute({
  method: 'POST',
  path: '/calls/query_stats',
  summary: 'Count calls',
  access: 'manager',
  request: inProject.extend({ ...callSelection.shape, limit: paging.limit, expand_columns: expandColumns }),
  response: z.object({ count, has_more: z.boolean() }),
  hook: { name: 'useCallCount', reads: ['calls', 'feedback', 'items'] },
});

export const updateCall = defineRoute({
  method: 'POST',
  path: '/call/update',
  summary: "Set a call's display name",
  access: 'manager',
  request: inProject.extend({ call_id: z.string().min(1).max(256), display_name: z.string().nullish() }),
  response: emptyObject,
});

export const deleteCalls = defineRoute({
  method: 'POST',
  path: '/calls/delete',
  summary: 'Delete calls and their descendants, keeping their feedback',
  access: 'manager',
  request: inProject.extend({ call_ids: z.array(z.string()) }),
  response: z.object({ num_deleted: count.describe('The ids given, known or not, and their descendants') }),
  hook: { name: 'useDeleteCalls', writes: ['calls', 'items', 'queues'] },
});

const erasedCounts = z.object({
  calls: count.describe("With their descendants, and judges' own calls"),
  items: count,
  answers: count,
  notes: count,
  rulings: count,
  scores: count,
  other_feedback: count,
  submissions: count,
  files: count,
  dataset_rows: count,
});
export type ErasedCounts = z.infer<typeof erasedCounts>;

const remainingCopy = z.object({
  kind: z.enum(['call', 'feedback', 'object', 'table', 'file']),
  id: z.string().describe('An id, a digest, or NAME:DIGEST of an object'),
  reason: z.string(),
});
export type RemainingCopy = z.infer<typeof remainingCopy>;

export const eraseCalls = defineRoute({
  method: 'POST',
  path: '/calls/erase',
  summary: 'Erase calls and their descendants, with their items, feedback, files and saved dataset rows',
  access: 'manager',
  request: inProject.extend({
    call_ids: z.array(z.string()),
    dry_run: z.boolean().default(false).describe('Only report what would go'),
  }),
  response: z.object({
    removed: erasedCounts,
    remaining: z.array(remainingCopy).describe('Copies in the project that an erase leaves alone; the first 100'),
    wiped,
  }),
  hook: { name: 'useEraseCalls', writes: ['calls', 'items', 'queues', 'feedback', 'objects'] },
});
