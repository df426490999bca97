/** A writer's try at one place in a sequence, such as the position after a queue's last. */
export interface InsertAttempt {
  place: string;
  onceKey: string;
  tries: number;
}

/**
 * ClickHouse remembers the `onceKey` of a row that has since been erased. A writer who was turned away and finds the
 * place still free has met such a key, and moves on to the next. Rivals try the same keys in the same order.
 */
export function nextInsertAttempt(place: string, last?: InsertAttempt): InsertAttempt {
  const tries = last?.place === place ? last.tries + 1 : 0;
  return { place, tries, onceKey: tries === 0 ? place : `${place} #${tries}` };
}
