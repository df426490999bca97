// Rulings in the outbox, and how a page shows them before the server has them.
import { v7 as uuid } from 'uuid';
import type { Person } from '../../domain/common-schemas.ts';
import { sameJson } from '../../domain/json/json.ts';
import type { Item } from '../../domain/queues/item.ts';
import { rulingId } from '../../domain/results/ruling-id.ts';
import type { ItemRuling } from '../../domain/results/rulings.ts';
import { type Entry, type RulingEntry, WAITING } from './entry.ts';

export type RulingChanges = Pick<RulingEntry['request'], 'values' | 'withdraw'>;

/** Lists an item's rulings in the outbox, oldest first. */
export function unsavedRulings(entries: Entry[], itemId: string): RulingEntry[] {
  return entries.filter((one) => one.kind === 'ruling').filter(({ request }) => request.item_id === itemId);
}

function touches({ values, withdraw }: RulingChanges, ref: string): boolean {
  return Object.hasOwn(values, ref) || withdraw.includes(ref);
}

/** Returns an item's rulings as they will be once these entries by `author` are saved. */
export function withUnsavedRulings(rulings: ItemRuling[], unsaved: RulingEntry[], author: Person): ItemRuling[] {
  return unsaved.reduce((standing, { id, request }) => {
    // As on the server, a ruling that is given again stays as it is.
    const kept = standing.filter(
      ({ scorer_ref, value }) => !touches(request, scorer_ref) || sameJson(request.values[scorer_ref], value),
    );
    const made = Object.entries(request.values)
      .filter(([ref]) => !kept.some(({ scorer_ref }) => scorer_ref === ref))
      .map(([scorer_ref, value]) => ({
        id: rulingId(request.item_id, id, scorer_ref),
        scorer_ref,
        value,
        ruled_by: author.id,
        author: author.name,
        ruled_at: new Date().toISOString(),
      }));
    return [...kept, ...made];
  }, rulings);
}

/**
 * `shown` are the rulings that the form started from. The entry repeats the changes of the item's earlier entries, so
 * that nothing is lost if one of those is refused and this one takes its place.
 */
export function rulingEntry(
  { project_id, queue_id, id: item_id }: Pick<Item, 'project_id' | 'queue_id' | 'id'>,
  changes: RulingChanges,
  shown: ItemRuling[],
  title: string,
  entries: Entry[],
): RulingEntry {
  const id = uuid();
  const earlier = unsavedRulings(entries, item_id);
  const all = [...earlier.map(({ request }) => request), changes].reduce((before, next) => ({
    values: {
      ...Object.fromEntries(Object.entries(before.values).filter(([ref]) => !touches(next, ref))),
      ...next.values,
    },
    withdraw: [...before.withdraw.filter((ref) => !touches(next, ref)), ...next.withdraw],
  }));
  const replaced = shown.filter(({ scorer_ref }) => touches(changes, scorer_ref));
  const seen = [
    ...new Set([...replaced.map((ruling) => ruling.id), ...earlier.flatMap((one) => [one.id, ...one.seen])]),
  ];
  const request = { project_id, queue_id, item_id, change_id: id, values: all.values, withdraw: all.withdraw };
  return { kind: 'ruling', id, title, seen, status: WAITING, request };
}
