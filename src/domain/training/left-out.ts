import { z } from 'zod';
import { count } from '../common-schemas.ts';

/** Why an item makes no training example. */
export const LEFT_OUT = {
  unanswered: 'Nobody has answered this question',
  not_asked: 'The question was not asked',
  unresolved: 'People differ, and there is no ruling',
  tie: 'Neither candidate is preferred',
  deleted: 'The call was deleted',
  no_prompt: 'The shown fields hold no prompt',
  no_reply: 'The corrected field is not a reply',
  empty_reply: 'The corrected text is empty',
  no_candidates: 'The shown fields hold no two candidates',
  same_candidates: 'The candidates are the same',
  several_turns: 'The candidates differ in more than their last reply',
  media: 'It holds media that the format cannot carry',
  ref: 'It holds a ref that cannot be read',
  odd_turn: 'It holds an unknown speaker, or a tool call apart from its result',
} as const;

export type LeftOut = keyof typeof LEFT_OUT;

export const trainingSummary = z.object({
  examples: count,
  left_out: z
    .array(z.object({ reason: z.string(), meaning: z.string(), items: count }))
    .describe('The commonest first'),
});
export type TrainingSummary = z.infer<typeof trainingSummary>;
