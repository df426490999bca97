/** This is one try to insert at a place in a sequence, such as the position after a queue's last. */
export interface InsertAttempt {
  place: string;
  deduplicationToken: string;
  tries: number;
}

/**
 * ClickHouse still remembers the deduplication token of a row that has been erased. If an insert is dropped but its
 * place is still free, it has met such a token, and the next attempt uses a new one. All writers try the same tokens in
 * the same order.
 */
export function nextInsertAttempt(place: string, last?: InsertAttempt): InsertAttempt {
  const tries = last?.place === place ? last.tries + 1 : 0;
  return { place, tries, deduplicationToken: tries === 0 ? place : `${place} #${tries}` };
}
