import { hasConditions } from '../../../domain/queues/conditions.ts';
import type { Queue } from '../../../domain/queues/queue.ts';
import { type CompletionKey, findIncomplete } from '../../../domain/results/incomplete.ts';
import type { Services } from '../context.ts';
import { readSheet } from './read-sheet.ts';

export async function listIncomplete(services: Services, queue: Queue): Promise<CompletionKey[]> {
  const required = queue.scorer_refs.filter((ref) => !queue.optional_scorer_refs.includes(ref));
  if (required.length === 0) return [];
  // An optional answer may decide whether a required question is asked.
  return findIncomplete(await readSheet(services, queue, hasConditions(queue) ? queue.scorer_refs : required));
}
