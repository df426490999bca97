// Triggers keep each entry's `active` and the tallies up to date.
import sql, { empty } from 'sql-template-tag';
import type { Item } from '../../../../domain/queues/item.ts';
import { splitIntoChunks } from '../../chunks.ts';
import type { ActorAndTime } from '../../interfaces/arguments.ts';
import type { FollowUp, FollowUpKey, FollowUpTally } from '../../interfaces/follow-up-store.ts';
import type { ItemKey } from '../../interfaces/item-store.ts';
import type { QueueKey } from '../../interfaces/queue-store.ts';
import type { Submission } from '../../interfaces/work-store.ts';
import { checkRevision } from '../../rules/submissions.ts';
import { PROGRESS } from '../../sql/clauses.ts';
import { type Connection, sqlList } from '../connection.ts';
import { WorkPacer } from '../engine/work-pacer.ts';
import { readItemsById } from '../items/read-items.ts';
import { readItemProgress } from './progress.ts';
import { findEarlierResult, requireItem } from './submissions.ts';

const ENTRIES_PER_WRITE = 500;

export function listFollowUps(db: Connection, { queue_id: queueId }: QueueKey, positions?: number[]): FollowUpKey[] {
  // Everyone who has an entry has a tally, through which the entries of an item are found without a scan.
  return db.all(sql`
    SELECT f.annotator_id, f.position FROM follow_up_tallies AS t CROSS JOIN follow_ups AS f USING (queue_id, annotator_id)
    WHERE t.queue_id = ${queueId} ${positions ? sql`AND f.position IN ${sqlList(positions)}` : empty}`);
}

export async function changeFollowUps(
  db: Connection,
  { queue_id: queueId }: QueueKey,
  { add, remove }: { add: FollowUp[]; remove: FollowUpKey[] },
): Promise<void> {
  const removeSome = (entries: FollowUpKey[]): void => {
    for (const { annotator_id: annotatorId, position } of entries)
      db.run(
        sql`DELETE FROM follow_ups WHERE queue_id = ${queueId} AND annotator_id = ${annotatorId} AND position = ${position}`,
      );
  };
  const addSome = (entries: FollowUp[]): void => {
    const pairs = JSON.stringify(entries.map((entry) => [entry.item_id, entry.annotator_id]));
    db.run(sql`
      INSERT OR IGNORE INTO follow_ups (queue_id, annotator_id, position, active)
      SELECT i.queue_id, p.annotator_id, i.position, p.counted AND i.deleted_at IS NULL FROM json_each(${pairs}) AS pair
      CROSS JOIN ${PROGRESS} AS p ON p.item_id = pair.value ->> 0 AND p.annotator_id = pair.value ->> 1
      CROSS JOIN annotation_queue_items AS i ON i.id = p.item_id`);
  };
  const steps = [
    ...Array.from(splitIntoChunks(remove, ENTRIES_PER_WRITE), (some) => (): void => removeSome(some)),
    ...Array.from(splitIntoChunks(add, ENTRIES_PER_WRITE), (some) => (): void => addSome(some)),
  ];
  const pace = new WorkPacer(() => db.othersWrites(), 0.5);
  for (const [at, step] of steps.entries()) {
    // Each rest lets a waiting annotator take the write lock.
    if (at > 0) await pace.rest({ needed: true });
    db.write(step);
  }
}

export function readListedVersion(db: Connection, queue: QueueKey): number {
  return db.number(sql`SELECT listed_version FROM annotation_queues WHERE id = ${queue.queue_id}`);
}

export function setListedVersion(db: Connection, queue: QueueKey, version: number): void {
  db.write(() => db.run(sql`UPDATE annotation_queues SET listed_version = ${version} WHERE id = ${queue.queue_id}`));
}

export function countFollowUps(db: Connection, queue: QueueKey): FollowUpTally[] {
  return db.all(sql`SELECT annotator_id, due, skipped FROM follow_up_tallies WHERE queue_id = ${queue.queue_id}`);
}

export function findDueFollowUps(
  db: Connection,
  queue: QueueKey,
  annotatorId: string,
  which: { limit: number } | { among: string[] },
): Item[] {
  const among =
    'among' in which
      ? sql`AND f.position IN (SELECT position FROM annotation_queue_items WHERE id IN ${sqlList(which.among)} AND +queue_id = ${queue.queue_id})`
      : empty;
  const ids = db.column<string>(sql`
    SELECT i.id FROM follow_ups AS f
    CROSS JOIN annotation_queue_items AS i INDEXED BY items_by_position USING (queue_id, position)
    WHERE f.queue_id = ${queue.queue_id} AND f.annotator_id = ${annotatorId} AND f.active AND NOT f.skipped ${among}
    ORDER BY f.position LIMIT +${'limit' in which ? which.limit : -1}`);
  return readItemsById(db, queue, ids);
}

export function skipFollowUp(
  db: Connection,
  key: ItemKey,
  skip: Pick<Submission, 'id' | 'basedOn'>,
  { userId, now }: ActorAndTime,
): { counted: boolean } {
  return db.write(() => {
    const earlier = findEarlierResult(db, key, skip.id, userId);
    if (earlier) return earlier;
    const item = requireItem(db, key);
    const own = readItemProgress(db, [item.id]).find((record) => record.annotator_id === userId);
    checkRevision(skip, own);
    const counted = own?.counted ?? false;
    db.run(sql`
      INSERT INTO submissions VALUES (${key.queue_id}, ${userId}, ${skip.id}, ${item.id}, 'skipped', ${Number(counted)}, ${now}, '[]')`);
    // The mark of a requeued completion is its number of submissions, and this one must not make it stale.
    db.run(sql`
      UPDATE ${PROGRESS} SET requeued_after = requeued_after + 1 WHERE item_id = ${item.id} AND annotator_id = ${userId}`);
    db.run(sql`
      UPDATE follow_ups SET skipped = 1 WHERE queue_id = ${key.queue_id} AND annotator_id = ${userId}
        AND position = (SELECT position FROM annotation_queue_items WHERE id = ${item.id})`);
    return { counted };
  });
}

export function reopenSkippedFollowUps(db: Connection, queue: QueueKey, annotatorId: string): number {
  return db.write(() =>
    db.run(sql`
      UPDATE follow_ups SET skipped = 0 WHERE queue_id = ${queue.queue_id} AND annotator_id = ${annotatorId} AND active AND skipped`),
  );
}
