import sql from 'sql-template-tag';
import type { GoldProgress, GoldStore } from '../../interfaces/gold-store.ts';
import { PROGRESS } from '../../sql/clauses.ts';
import type { Connection } from '../connection.ts';
import { dropClaims } from '../work/progress.ts';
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

    readProgress: async (queue, annotatorId, now) => {
      const met = sql`${PROGRESS} WHERE ${isInQueue(queue)} AND annotator_id = ${annotatorId}
        AND (annotation_state <> 'in_progress' OR ${isClaimed(now)})`;
      const [turns, items] = await Promise.all([
        db.number(sql`SELECT count() FROM ${met}`),
        db.all<GoldProgress['items'][number]>(sql`
          SELECT i.id AS id, transform(p.own, ['', 'in_progress'], ['unmet', 'held'], p.own) AS state
          FROM (SELECT id, gold_rank, position FROM annotation_queue_items
            WHERE ${isInQueue(queue)} AND gold_rank > 0 AND deleted_at IS NULL) AS i
          LEFT JOIN (SELECT item_id, toString(annotation_state) AS own FROM ${met}) AS p ON p.item_id = i.id
          ORDER BY gold_rank, position`),
      ]);
      return { turns, items };
    },
  };
}
