import sql from 'sql-template-tag';
import { IMPORTED_PREFIX } from '../../../../domain/accounts/imported.ts';
import type { QueueKey } from '../../interfaces/queue-store.ts';
import type { Activity } from '../../interfaces/work-store.ts';
import { PROGRESS } from '../../sql/clauses.ts';
import { type Connection, timeSql } from '../connection.ts';
import { isClaimed, isInQueue, itemsWithStates, slotsSql } from '../items/item-states.ts';
import { requireQueue } from '../queues/queues.ts';

export async function readActivity(db: Connection, queue: QueueKey, since: string, now: string): Promise<Activity> {
  const slots = slotsSql(await requireQueue(db, queue));
  const [claims, wanted, recent] = await Promise.all([
    db.all<Activity['claims'][number]>(sql`
      SELECT item_id, position, annotator_id, claim_expires_at AS expires_at
      FROM (SELECT id, position FROM annotation_queue_items WHERE ${isInQueue(queue)}) AS i
      JOIN (SELECT * FROM ${PROGRESS} WHERE ${isInQueue(queue)} AND ${isClaimed(now)}) AS p ON p.item_id = i.id ORDER BY position, claim_turn`),
    db.number(sql`SELECT sum(greatest(${slots} - s.completions, 0)) FROM ${itemsWithStates(isInQueue(queue))}`),
    db.get<Activity['recent']>(sql`
      SELECT count() AS completions, min(submitted_at) AS first_at FROM ${PROGRESS}
      WHERE ${isInQueue(queue)} AND counted AND submitted_at > ${timeSql(since)} AND annotator_id NOT LIKE ${`${IMPORTED_PREFIX}%`}`),
  ]);
  return { claims, answers_wanted: wanted, recent: recent ?? { completions: 0, first_at: null } };
}
