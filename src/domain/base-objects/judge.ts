import { z } from 'zod';
import { baseObject } from './base-object.ts';

/** A model and a prompt that answer one question. */
export const judge = baseObject('Judge').extend({
  scorer_ref: z.string().min(1),
  model: z.string().min(1),
  prompt: z.string().min(1),
  example_call_ids: z.array(z.string()).default([]).describe('The calls that the prompt quotes'),
});
export type Judge = z.infer<typeof judge>;
