import type { Feedback } from '../../../domain/feedback/feedback.ts';
import { matchFields } from '../../../domain/query/expression.ts';
import type { QueueKey } from '../../store/interfaces/queue-store.ts';
import type { Services } from '../context.ts';

/** Returns a queue's feedback of one type, oldest first. `fields` limits it to the rows that have those values. */
export async function loadQueueFeedback(
  { store }: Services,
  { project_id, queue_id }: QueueKey,
  type: string,
  fields: Record<string, string> = {},
): Promise<Feedback[]> {
  const query = matchFields({ queue_id, feedback_type: type, ...fields });
  return (await store.feedback.query({ project_id, query })).rows;
}
