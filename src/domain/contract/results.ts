import { z } from 'zod';
import { count, jsonValue, numeric, person } from '../common-schemas.ts';
import { firstPlace } from '../comparing/first-place.ts';
import { score } from '../feedback/scores.ts';
import { queueScorer } from '../queues/queue.ts';
import { scorerAgreement } from '../results/agreement.ts';
import { annotatorQuality } from '../results/annotator-quality.ts';
import { counting, distribution } from '../results/distribution.ts';
import { estimateRequest, queueEstimate } from '../results/estimate.ts';
import { incompleteCounts } from '../results/incomplete.ts';
import { pairing } from '../results/judge-reading.ts';
import { comparison } from '../results/judge.ts';
import { selection } from '../results/selection.ts';
import { splitDifferences } from '../results/split-differences.ts';
import { annotatorTally, disputes } from '../results/tallies.ts';
import { DEFAULT_EPSILON } from '../statistics/alt-test.ts';
import { gridPage, previews } from './call-grid.ts';
import { inQueue } from './queues.ts';
import { defineRoute } from './route.ts';

export const PAIRS_LISTED = 45;

export const readAgreement = defineRoute({
  method: 'GET',
  path: '/annotation_queues/{queue_id}/agreement',
  summary: 'Measure how well the annotators agree on each scorer',
  access: 'manager',
  request: inQueue,
  response: z.object({ scorers: z.array(scorerAgreement) }),
});

export const readResults = defineRoute({
  method: 'GET',
  path: '/annotation_queues/{queue_id}/results',
  summary: "Sum up a queue's answers, annotators and agreement",
  access: 'manager',
  request: inQueue.extend({
    counting: counting.default('answers'),
    split: z.string().optional().describe('A path of the calls, or of their feedback'),
  }),
  response: z.object({
    counting,
    split: z
      .object({
        path: z.string(),
        groups: z.array(
          z.object({ text: z.string().nullable().describe('Null for all the rarer ones'), label: z.string() }),
        ),
      })
      .nullable(),
    split_differences: splitDifferences.optional(),
    disputes,
    incomplete: incompleteCounts,
    annotators: z.array(annotatorTally.extend({ ...annotatorQuality.shape, set_aside: z.boolean() })),
    scorers: z.array(
      z.object({
        scorer: queueScorer,
        distribution,
        not_asked: count.optional().describe('If it has a condition, the answers or items that were not asked it'),
        first_place: firstPlace.optional(),
        agreement: scorerAgreement.describe(`Of more than ${PAIRS_LISTED} pairs, those who agree least`),
      }),
    ),
  }),
  hook: { name: 'useResults', reads: ['items', 'queues', 'feedback'] },
});

export const compareWithJudge = defineRoute({
  method: 'POST',
  path: '/annotation_queues/{queue_id}/results/judge',
  summary: "Compare a judge's scores with the final values of a scorer",
  access: 'manager',
  request: inQueue.extend({
    ...pairing.shape,
    epsilon: numeric(z.number().min(0).max(1))
      .default(DEFAULT_EPSILON)
      .describe('By how much the judge may trail a person in the Alternative Annotator Test'),
  }),
  response: comparison,
  hook: { name: 'useJudgeComparison', reads: ['items', 'feedback'] },
});

export const estimateResult = defineRoute({
  method: 'POST',
  path: '/annotation_queues/{queue_id}/results/estimate',
  summary: "Estimate a share or a mean for all of a queue's items, with a judge's help if one is given",
  access: 'manager',
  request: inQueue.extend(estimateRequest.shape),
  response: queueEstimate,
  hook: { name: 'useQueueEstimate', reads: ['items', 'feedback'] },
});

export const listQueueJudges = defineRoute({
  method: 'GET',
  path: '/annotation_queues/{queue_id}/results/judges',
  summary: "List the judges' scores that occur on a queue's calls",
  access: 'manager',
  request: inQueue,
  response: z.object({ scores: z.array(score) }),
  hook: { name: 'useQueueJudges', reads: ['items', 'feedback'] },
});

export const queryResultItems = defineRoute({
  method: 'POST',
  path: '/annotation_queues/{queue_id}/results/items',
  summary: 'Read a page of the items behind a figure of the results',
  access: 'manager',
  request: inQueue.extend({ ...gridPage, selection }),
  response: z.object({
    total: count,
    rows: z.array(
      z.object({
        id: z.string(),
        position: count,
        previews,
        scorers: z
          .array(
            z.object({
              scorer_ref: z.string(),
              answers: z.array(z.object({ annotator: person, value: jsonValue })).describe('The counted ones'),
              ruling: jsonValue.optional(),
            }),
          )
          .describe("The selection's scorer, or else all"),
        judge: z.string().nullable(),
      }),
    ),
  }),
  hook: { name: 'useResultItems', reads: ['items', 'feedback'] },
});
