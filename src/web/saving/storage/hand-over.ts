// A page that closes aborts its writes to IndexedDB. localStorage writes at once, so the page leaves those entries
// there, and the user's next page or another tab adds them to the outbox.
import { z } from 'zod';
import { readStoredJson, writeStoredJson } from '../../ui/storage/stored-json.ts';
import { tryStorage } from '../../ui/storage/try-storage.ts';
import type { Entry } from '../entry.ts';
import type { Outbox } from '../outbox.ts';
import { readRow, writeRow } from './stored-rows.ts';

export function handOverBetweenPages(userId: string, outbox: Outbox): void {
  const prefix = `heddle-hand-over:${userId}:`;
  const leave = (entries: Entry[]): boolean => {
    const key = `${prefix}${entries[0]?.id ?? ''}`;
    writeStoredJson(key, entries.map(writeRow));
    return Boolean(tryStorage(() => localStorage.getItem(key)));
  };
  const takeUp = (): void => {
    const keys = tryStorage(() => Object.keys(localStorage)) ?? [];
    for (const key of keys.filter((one) => one.startsWith(prefix)).sort()) {
      const entries = readStoredJson(key, z.array(z.unknown()))?.map(readRow);
      // Rows from a newer Heddle are left for it.
      if (!entries?.every((entry) => entry !== undefined)) continue;
      void Promise.all(entries.map((entry) => outbox.add(entry))).then(() => writeStoredJson(key, undefined));
    }
  };
  window.addEventListener('pagehide', () => outbox.handOverAdditions(leave));
  window.addEventListener('pageshow', ({ persisted }) => persisted && takeUp());
  window.addEventListener('storage', ({ key, newValue }) => newValue && key?.startsWith(prefix) && takeUp());
  takeUp();
}
