import { z } from 'zod';
import { inQueue } from './queues.ts';
import { defineRoute } from './route.ts';

export const MOST_TAGS_OFFERED = 5000;

export const listTagsInUse = defineRoute({
  method: 'GET',
  path: '/annotation_queues/{queue_id}/tags',
  summary: 'List the tags in use, without saying who gave them or to which item',
  access: 'annotator',
  request: inQueue,
  response: z.object({
    scorers: z.array(
      z.object({
        scorer_ref: z.string(),
        tags: z.array(z.string()).describe(`The ${MOST_TAGS_OFFERED} commonest, in alphabetical order`),
      }),
    ),
  }),
  // A page knows its own new tags, so saving an answer does not read the list again.
  hook: { name: 'useTagsInUse', reads: [] },
});
