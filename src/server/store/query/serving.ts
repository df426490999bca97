// These expressions repeat rules of `domain/queues` in SQL that every engine reads. A position must be a 64-bit integer.
import sql, { raw, type Sql } from 'sql-template-tag';
import { getOverlapSeed, OVERLAP_CIRCLE, OVERLAP_STEP, type SlotPlan } from '../../../domain/queues/item-slots.ts';
import type { Queue } from '../../../domain/queues/queue.ts';
import { KEY_MODULUS, listKeyCoefficients } from '../../../domain/queues/random-order.ts';

/** SQLite would take a bound number for a float, and round the products. */
function integerSql(value: number): Sql {
  return raw(value.toFixed(0));
}

/** Items are served by this key, and then by position. */
export function serveKeySql({ id, order }: Pick<Queue, 'id' | 'order'>, position: Sql): Sql {
  if (order === 'added') return sql`0`;
  return listKeyCoefficients(id)
    .map(integerSql)
    .reduce((key, next) => sql`((${key} * ${position} + ${next}) % ${integerSql(KEY_MODULUS)})`);
}

export function isInOverlapSql(position: Sql, seed: Sql, share: Sql): Sql {
  const circle = integerSql(OVERLAP_CIRCLE);
  return sql`((${position} + ${seed}) * ${integerSql(OVERLAP_STEP)} % ${circle} < ${share} * ${circle})`;
}

export function isInQueueOverlapSql({ id, overlap_share: share }: SlotPlan, position: Sql): Sql {
  return share === 1 ? sql`true` : isInOverlapSql(position, integerSql(getOverlapSeed(id)), sql`${share}`);
}
