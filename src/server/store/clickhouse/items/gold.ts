import sql from 'sql-template-tag';
import type { GoldProgress, GoldStore } from '../../interfaces/gold-store.ts';
import type { QueueKey } from '../../interfaces/queue-store.ts';
import { PROGRESS } from '../../sql/clauses.ts';
import type { Connection } from '../connection.ts';
import { dropClaims } from '../work/progress.ts';
import { isInAnyQueue, isInSameQueue } from './item-scopes.ts';
import { isClaimed, isInQueue } from './item-states.ts';

export function goldStore(db: Connection): GoldStore {
  return {
    list: (queue) =>
      db.all(sql`
        SELECT id, gold_rank AS rank, gold_reason AS reason, toBool(deleted_at IS NOT NULL) AS removed
        FROM annotation_queue_items WHERE ${isInQueue(queue)} AND gold_rank > 0 ORDER BY gold_rank, position`),

    mark: (queue, itemIds, afterRank, reason) =>
      db.run(sql`
        UPDATE annotation_queue_items SET gold_reason = ${reason ?? sql`gold_reason`},
          gold_rank = if(gold_rank > 0, gold_rank, ${afterRank} + indexOf(${itemIds}, id))
        WHERE ${isInQueue(queue)} AND id IN (${itemIds})`),

    // The claims end before the change, so that none becomes a slot, and after it, for any that were made in between.
    unmark: async (queue, itemIds) => {
      await dropClaims(db, queue, sql`item_id IN (${itemIds})`);
      await db.run(
        sql`UPDATE annotation_queue_items SET gold_rank = 0 WHERE ${isInQueue(queue)} AND id IN (${itemIds})`,
      );
      await dropClaims(db, queue, sql`item_id IN (${itemIds})`);
    },

    readProgress: (queue, annotatorId, now) => db.batch(readGoldProgress, { ...queue, annotatorId, now }),
  };
}

type Annotator = QueueKey & { annotatorId: string; now: string };

async function readGoldProgress(db: Connection, annotators: Annotator[]): Promise<(one: Annotator) => GoldProgress> {
  const gold = await db.all<QueueKey & { id: string }>(sql`
    SELECT project_id, queue_id, id FROM annotation_queue_items
    WHERE ${isInAnyQueue(annotators, () => sql`gold_rank > 0 AND deleted_at IS NULL`)} ORDER BY gold_rank, position`);
  const met = await db.all<
    QueueKey & { annotator_id: string; turns: number; states: [string, 'in_progress' | 'completed' | 'skipped'][] }
  >(sql`
    SELECT project_id, queue_id, annotator_id, count() AS turns,
      groupArrayIf((item_id, toString(annotation_state)), item_id IN (${gold.map(({ id }) => id)})) AS states
    FROM ${PROGRESS} WHERE ${isInAnyQueue(annotators, (ofQueue) => sql`annotator_id IN (${ofQueue.map((one) => one.annotatorId)})`)}
      AND (annotation_state <> 'in_progress' OR ${isClaimed(annotators.at(-1)?.now ?? '')})
    GROUP BY project_id, queue_id, annotator_id`);
  return (one) => {
    const own = met.find((row) => row.annotator_id === one.annotatorId && isInSameQueue(row, one));
    const states = new Map(own?.states.map(([id, state]) => [id, state === 'in_progress' ? ('held' as const) : state]));
    const items = gold
      .filter((item) => isInSameQueue(item, one))
      .map(({ id }) => ({ id, state: states.get(id) ?? ('unmet' as const) }));
    return { turns: own?.turns ?? 0, items };
  };
}
