import { z } from 'zod';
import { judge } from '../base-objects/judge.ts';
import { count, jsonValue } from '../common-schemas.ts';
import { job } from '../jobs/job.ts';
import { failureCause } from '../judges/verdict.ts';
import { matchShare } from '../results/matches.ts';
import { inQueue } from './queues.ts';
import { defineRoute } from './route.ts';

const judgeRun = inQueue.extend({
  judge_ref: z.string(),
  only_labelled: z.boolean().default(false).describe('Score only the items that have a final value'),
});

export const previewJudgeRun = defineRoute({
  method: 'POST',
  path: '/annotation_queues/{queue_id}/judge_runs/preview',
  summary: 'Say where a run would send the data, and how much, without sending any',
  access: 'manager',
  request: judgeRun,
  response: z.object({
    host: z.string().nullable().describe('Null if the operator has named no model server'),
    calls: count.describe('Those that this version has not been asked about'),
    tokens: count.describe('An estimate of what is sent'),
  }),
  hook: { name: 'useJudgeRunPreview', reads: ['items', 'jobs'] },
});

export const startJudgeRun = defineRoute({
  method: 'POST',
  path: '/annotation_queues/{queue_id}/judge_runs',
  summary: "Score the queue's calls with a judge, in the background. No version scores a call twice",
  access: 'manager',
  request: judgeRun,
  response: z.object({ job_id: z.string() }),
  hook: { name: 'useStartJudgeRun', writes: ['jobs'] },
});

export const draftJudge = defineRoute({
  method: 'POST',
  path: '/annotation_queues/{queue_id}/judges/draft',
  summary: 'Draft a prompt from the guidelines, a question and a few labelled examples. Nothing is saved',
  access: 'manager',
  request: inQueue.extend({ scorer_ref: z.string() }),
  response: z.object({
    name: z.string(),
    model: z.string(),
    prompt: z.string(),
    example_call_ids: z.array(z.string()),
  }),
  hook: { name: 'useJudgeDraft', reads: [] },
});

export const listJudges = defineRoute({
  method: 'GET',
  path: '/annotation_queues/{queue_id}/judges',
  summary: "List the judges of the queue's questions, and the queue's latest runs",
  access: 'manager',
  request: inQueue,
  response: z.object({
    judges: z.array(z.object({ object_id: z.string(), name: z.string(), scorer_id: z.string() })),
    host: z.string().nullable().describe('Of the model server, if the operator has named one'),
    runs: z.array(job.extend({ judge_ref: z.string() })).describe('The latest first'),
  }),
  hook: { name: 'useJudges', reads: ['objects', 'jobs', 'queues'] },
});

export const readJudgeVersions = defineRoute({
  method: 'GET',
  path: '/annotation_queues/{queue_id}/judges/{object_id}',
  summary: "Compare each version of a judge with people's final values",
  access: 'manager',
  request: inQueue.extend({ object_id: z.string() }),
  response: z.object({
    labelled: z.object({ examples: count, working: count, held_out: count }),
    versions: z.array(
      z.object({
        ref: z.string(),
        number: count.describe('From 1'),
        judge,
        scored: count,
        failures: z.array(z.object({ cause: failureCause, calls: count, example: z.string() })),
        working: matchShare,
        held_out: matchShare,
        disagreements: z
          .array(z.object({ item_id: z.string(), final: jsonValue, value: jsonValue, reason: z.string() }))
          .describe('The first 200 in the working set'),
      }),
    ),
  }),
  hook: { name: 'useJudgeVersions', reads: ['objects', 'jobs', 'items', 'feedback'] },
});

export const readSway = defineRoute({
  method: 'GET',
  path: '/annotation_queues/{queue_id}/results/suggestions',
  summary: 'Compare how often people side with a judge with and without its suggestion in view',
  access: 'manager',
  request: inQueue,
  response: z.object({
    questions: z.array(
      z.object({ scorer_ref: z.string(), judge_id: z.string(), seen: matchShare, unseen: matchShare }),
    ),
  }),
  hook: { name: 'useSway', reads: ['items', 'feedback'] },
});
