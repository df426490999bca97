import { z } from 'zod';
import { feedback, newFeedback } from '../feedback/feedback.ts';
import { expectedUserField, count, inProject, emptyObject, paging, sortBy } from '../common-schemas.ts';
import { query } from '../query/expression.ts';
import { defineRoute } from './route.ts';

const created = feedback.pick({ id: true, created_at: true, wb_user_id: true, payload: true });

export const createFeedback = defineRoute({
  method: 'POST',
  path: '/feedback/create',
  summary: 'Add feedback; an annotation is checked against the scorer version that it names',
  access: 'annotator',
  request: newFeedback,
  response: created,
  hook: { name: 'useCreateFeedback', writes: ['feedback'] },
});

export const createFeedbackBatch = defineRoute({
  method: 'POST',
  path: '/feedback/batch/create',
  summary: 'Add feedback, all of it or none',
  access: 'annotator',
  projectIn: 'each',
  request: z.object({ ...expectedUserField, batch: z.array(newFeedback) }),
  response: z.object({ res: z.array(created) }),
  hook: { name: 'useCreateFeedbackBatch', writes: ['feedback'] },
});

export const queryFeedback = defineRoute({
  method: 'POST',
  path: '/feedback/query',
  summary: 'List feedback, oldest first unless sorted',
  access: 'annotator',
  request: inProject.extend({
    ...paging,
    fields: z
      .array(z.string())
      .max(100)
      .nullish()
      .describe('Columns, payload paths or count(*); by default whole rows'),
    query: query.nullish(),
    sort_by: sortBy.nullish(),
  }),
  response: z.object({ result: z.array(feedback.partial().loose()), total_count: count.describe('Without paging') }),
});

export const readCallFeedback = defineRoute({
  method: 'POST',
  path: '/call/feedback',
  summary: "Read a call's feedback, oldest first, with the names of its authors",
  access: 'annotator',
  request: inProject.extend({ call_id: z.string() }),
  response: z.object({ feedback: z.array(feedback.extend({ author: z.string() })) }),
  hook: { name: 'useCallFeedback', reads: ['feedback'] },
});

export const replaceFeedback = defineRoute({
  method: 'POST',
  path: '/feedback/replace',
  summary: 'Put new feedback, with a new id, in the place of a row',
  access: 'annotator',
  request: newFeedback.extend({ feedback_id: z.string() }),
  response: created,
  hook: { name: 'useReplaceFeedback', writes: ['feedback'] },
});

export const purgeFeedback = defineRoute({
  method: 'POST',
  path: '/feedback/purge',
  summary: 'Delete feedback for good, by id',
  access: 'annotator',
  request: inProject.extend({ query: query.describe('$eq or $in on the field id, or an $or of those') }),
  response: emptyObject,
  hook: { name: 'usePurgeFeedback', writes: ['feedback'] },
});
