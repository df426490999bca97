import { normalizePath, ancestorPaths } from '../../../domain/calls/paths.ts';
import { inQueueQuery } from '../../../domain/query/expression.ts';
import { parseFeedbackPath } from '../../../domain/query/feedback-path.ts';
import type { Queue } from '../../../domain/queues/queue.ts';
import type { CallsQuery } from '../../store/interfaces/call-store.ts';
import type { Context } from '../context.ts';
import { resolveQueryRefs } from '../calls/expand-refs.ts';

/** This is long enough for a ref or a list of options, and short enough to hold for a whole queue. */
const LONGEST_TEXT = 500;

/** Reads the text at a path of each of the queue's calls, by call id. */
export async function loadCallTexts(context: Context, queue: Queue, given: string): Promise<Map<string, string>> {
  const path = normalizePath(given);
  const query: CallsQuery = {
    project_id: queue.project_id,
    query: inQueueQuery(queue.id),
  };
  const texts = await context.store.calls.findTextsAt(query, path, LONGEST_TEXT);
  if (parseFeedbackPath(path) || texts.some(([, text]) => text !== '')) return new Map(texts);
  // The value may lie behind a ref, as a model's settings do.
  const throughRefs = await resolveQueryRefs(context, {
    ...query,
    sort_by: [{ field: path, direction: 'asc' }],
    expand_columns: ancestorPaths([path]),
  });
  return new Map(await context.store.calls.findTextsAt(throughRefs, path, LONGEST_TEXT));
}
