import { nameInRef } from '../../domain/refs.ts';
import { type Entry, WAITING } from './entry.ts';

/** Returns the entry to send once its author has seen the server's work and chosen to replace it. */
export function resolveWithOwnWork(entry: Entry): Entry {
  if (entry.status.state !== 'conflict') return entry;
  return { ...entry, seen: [...entry.seen, ...entry.status.other.ids], status: WAITING };
}

/**
 * Returns what is left of the entry once its author has chosen the server's work. A submission is dropped whole, but a
 * ruling or a call's answers keep the questions that are not in conflict.
 */
export function resolveWithSavedWork(entry: Entry): Entry | undefined {
  if (entry.status.state !== 'conflict') return entry;
  const { answers } = entry.status.other;
  const isFree = (ref: string | null | undefined): boolean =>
    !ref || !Object.keys(answers).some((other) => nameInRef(other) === nameInRef(ref));
  switch (entry.kind) {
    case 'submission':
    case 'flag':
      return undefined;
    case 'ruling': {
      const values = Object.fromEntries(Object.entries(entry.request.values).filter(([ref]) => isFree(ref)));
      const withdraw = entry.request.withdraw.filter(isFree);
      if (Object.keys(values).length + withdraw.length === 0) return undefined;
      return { ...entry, status: WAITING, request: { ...entry.request, values, withdraw } };
    }
    case 'call-answers': {
      const batch = entry.request.batch.filter((row) => isFree(row.annotation_ref));
      const unique_types = entry.request.unique_types.filter((type) => batch.some((row) => row.feedback_type === type));
      return batch.length > 0
        ? { ...entry, status: WAITING, request: { ...entry.request, batch, unique_types } }
        : undefined;
    }
  }
}
