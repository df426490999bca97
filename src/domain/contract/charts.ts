import { z } from 'zod';
import { counting } from '../results/distribution.ts';
import { modelRanking } from '../results/model-ranking.ts';
import { modelSource } from '../results/model-source.ts';
import { trend } from '../results/trend.ts';
import { inQueue } from './queues.ts';
import { defineRoute } from './route.ts';

export const readModelRanking = defineRoute({
  method: 'POST',
  path: '/annotation_queues/{queue_id}/results/ranking',
  summary: 'Rank the models whose answers a question compares',
  access: 'manager',
  request: inQueue.extend({ scorer_ref: z.string(), counting: counting.default('answers'), ...modelSource.shape }),
  response: modelRanking.extend({
    source: modelSource.nullable().describe('As given, or else guessed. Null if the fields do not make it plain'),
  }),
  hook: { name: 'useModelRanking', reads: ['items', 'queues', 'feedback'] },
});

export const readTrend = defineRoute({
  method: 'GET',
  path: '/annotation_queues/{queue_id}/results/trend',
  summary: "Follow each answer over the calls' time",
  access: 'manager',
  request: inQueue.extend({ counting: counting.default('answers') }),
  response: trend,
  hook: { name: 'useTrend', reads: ['items', 'queues', 'feedback'] },
});

export const readTimeSpan = defineRoute({
  method: 'GET',
  path: '/annotation_queues/{queue_id}/results/time_span',
  summary: "Tell when the first and the last of a queue's calls started",
  access: 'manager',
  request: inQueue,
  response: z.object({ span: z.object({ first: z.string(), last: z.string() }).nullable() }),
  hook: { name: 'useTimeSpan', reads: ['items'] },
});
