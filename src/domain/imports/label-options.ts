import { z } from 'zod';
import { jsonValue } from '../common-schemas.ts';

export const MAX_ANNOTATOR_NAME = 100;

export const extrasPolicies = ['raise', 'keep'] as const;

const valueMapping = z
  .array(z.object({ from: z.string(), to: jsonValue }))
  .max(200)
  .describe("From a cell's value, as text, to an answer, or to null for no answer");
export type ValueMapping = z.infer<typeof valueMapping>;

/** Which columns of a table are labels, and where they go. */
export const labelOptions = z.object({
  queue_id: z.string(),
  answers: z
    .array(
      z.object({
        column: z.string(),
        scorer: z.string().describe("The object id or the name of one of the queue's scorers"),
        annotator: z.string().optional().describe('A name; by default the one in annotator_column'),
        mapping: valueMapping.optional(),
      }),
    )
    .default([]),
  annotator_column: z.string().optional().describe('Where there is a row for each rating, it names the annotator'),
  judges: z.array(z.object({ column: z.string(), name: z.string() })).default([]),
  key_column: z.string().optional().describe("Make no calls, but label those that have this column's value"),
  key_path: z.string().optional().describe("Where the calls have that value; by default found by the column's name"),
  extras: z
    .enum(extrasPolicies)
    .optional()
    .describe('If items get more annotators than the queue asks for: raise that number, or keep the rest as extras'),
});
export type LabelOptions = z.infer<typeof labelOptions>;

/** Label columns are kept out of the call. They would sway annotators, and a changed label would make a new call. */
export function labelColumns({ answers, judges, annotator_column }: LabelOptions): string[] {
  return [...[...answers, ...judges].map(({ column }) => column), ...[annotator_column ?? []].flat()];
}
