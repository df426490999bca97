import type { Score } from '../../../domain/feedback/scores.ts';
import { groupBy } from '../../../domain/group-by.ts';
import { type Expression, inQueueQuery } from '../../../domain/query/expression.ts';
import type { QueueKey } from '../../store/interfaces/queue-store.ts';
import type { Context } from '../context.ts';
import { listScores } from '../feedback/read-feedback.ts';
import { getActiveQueue } from '../queues/queues.ts';

/** Lists the scores of those of the project's judges that have scored a call of the queue. */
export async function listQueueJudges(context: Context, key: QueueKey): Promise<{ scores: Score[] }> {
  const { id, project_id } = await getActiveQueue(context, key);
  const all = (await listScores(context, project_id)).filter(({ by }) => by === 'judge');
  const scores: Score[] = [];
  for (const ofJudge of groupBy(all, ({ scorer }) => scorer).values()) {
    const isScored = ofJudge.map(({ path }): Expression => ({
      $not: [{ $eq: [{ $getField: path }, { $literal: '' }] }],
    }));
    const query = { $expr: { $and: [inQueueQuery(id).$expr, { $or: isScored }] } };
    if ((await context.store.calls.count({ project_id, query, limit: 1 })) > 0) scores.push(...ofJudge);
  }
  return { scores };
}
