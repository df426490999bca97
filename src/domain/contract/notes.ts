import { z } from 'zod';
import { expectedUserField, time } from '../common-schemas.ts';
import { failureKind, groupingChange, note } from '../notes/taxonomy.ts';
import { inQueue } from './queues.ts';
import { defineRoute } from './route.ts';

export const readNotes = defineRoute({
  method: 'GET',
  path: '/annotation_queues/{queue_id}/notes',
  summary: "List a queue's notes, text answers and tags, with the kinds of failure that they are grouped into",
  access: 'manager',
  request: inQueue,
  response: z.object({
    notes: z.array(note),
    kinds: z.array(failureKind),
    read_at: time.describe('Every change that was saved before this time is included'),
  }),
  hook: { name: 'useNotes', reads: ['items'] },
});

export const detectNotes = defineRoute({
  method: 'GET',
  path: '/annotation_queues/{queue_id}/notes/any',
  summary: 'Say whether a queue has any notes or tags',
  access: 'manager',
  request: inQueue,
  response: z.object({ any: z.boolean() }),
  hook: { name: 'useHasNotes', reads: ['items'] },
});

export const changeGrouping = defineRoute({
  method: 'POST',
  path: '/annotation_queues/{queue_id}/notes/grouping',
  summary: 'Change a kind of failure, or the notes in it. Repeating it changes nothing',
  access: 'manager',
  request: inQueue.extend({ ...expectedUserField, change: groupingChange }),
  response: z.object({ saved_at: time }),
  // The page lays its own changes over the list, which may be long, instead of reading it again.
  hook: { name: 'useChangeGrouping', writes: [] },
});
