// Routes for the calls page, which return small summaries in place of whole calls.
import { z } from 'zod';
import { callSelection, callStatuses } from '../calls/call.ts';
import { score } from '../feedback/scores.ts';
import { count, inProject, numeric, sortBy, time } from '../common-schemas.ts';
import { limits } from '../limits.ts';
import { defineRoute } from './route.ts';

export const gridPage = {
  limit: numeric(z.int().min(1).max(limits.gridPageRows)).default(limits.gridPageRows),
  offset: count.default(0),
};

export const previews = z.record(z.string(), z.string()).describe('One line by path; no key where the call lacks it');

export const queryCallGrid = defineRoute({
  method: 'POST',
  path: '/calls/grid',
  summary: 'Read a page of calls as previews',
  access: 'manager',
  request: inProject.extend({
    ...callSelection.shape,
    ...gridPage,
    sort_by: sortBy.nullish(),
    paths: z.array(z.string()).max(100).default(['inputs', 'output']).describe('Of the call, or of its feedback'),
  }),
  response: z.object({
    rows: z.array(
      z.object({
        id: z.string(),
        name: z.string().describe('The display name, or else the bare name of the op'),
        status: z.enum(callStatuses),
        started_at: time,
        latency_ms: z.number().nullable(),
        previews,
      }),
    ),
  }),
  hook: { name: 'useCallGrid', reads: ['calls', 'feedback', 'items'] },
});

export const queryCallPaths = defineRoute({
  method: 'POST',
  path: '/calls/paths',
  summary: 'List the paths found in the newest 200 of the selected calls',
  access: 'manager',
  request: inProject.extend({
    ...callSelection.shape,
    through_refs: z.boolean().default(false).describe('Also those within an input or an output that is a ref'),
  }),
  response: z.object({
    sampled: count,
    paths: z.array(
      z.object({
        path: z.string(),
        type: z.enum(['string', 'number', 'boolean', 'array', 'object', 'null']),
        calls: count.describe('How many of the sampled calls have it'),
        example: z.string(),
      }),
    ),
  }),
  hook: { name: 'useCallPaths', reads: ['calls'] },
});

export const queryCallOps = defineRoute({
  method: 'POST',
  path: '/calls/ops',
  summary: 'List the ops that have calls, all versions of each together',
  access: 'manager',
  request: inProject,
  response: z.object({
    ops: z.array(z.object({ name: z.string(), op_name: z.string().describe('For filter.op_names'), calls: count })),
  }),
  hook: { name: 'useCallOps', reads: ['calls'] },
});

export const queryCallScores = defineRoute({
  method: 'POST',
  path: '/calls/scores',
  summary: "List the human and judge scores by which a project's calls can be filtered and sorted",
  access: 'manager',
  request: inProject,
  response: z.object({ scores: z.array(score) }),
  hook: { name: 'useCallScores', reads: ['feedback'] },
});
