import { z } from 'zod';
import { anyOf, inProject, paging, sortBy } from '../common-schemas.ts';
import { thread, THREAD_SORT_FIELDS } from '../threads/thread.ts';
import { incomingTime } from '../time.ts';
import { defineRoute } from './route.ts';

export const streamThreads = defineRoute({
  method: 'POST',
  path: '/threads/stream_query',
  summary: 'Stream threads with the figures of their turns, the last updated first unless sorted',
  access: 'manager',
  request: inProject.extend({
    ...paging,
    filter: z
      .object({
        after_datetime: incomingTime.nullish().describe('Count only the turns that started after this'),
        before_datetime: incomingTime.nullish().describe('Count only the turns that started before this'),
        thread_ids: anyOf.describe('An empty list is no filter'),
      })
      .nullish(),
    sort_by: sortBy.nullish().describe(`By ${THREAD_SORT_FIELDS.join(', ')}`),
  }),
  response: z.array(thread),
  reply: { lines: 'application/jsonl' },
  hook: { name: 'useThreads', reads: ['calls'] },
});
