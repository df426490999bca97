import type { StoredRow } from './stored-rows.ts';

/** `update` and `remove` do nothing if the entry is gone. `add` replaces it if it is there. */
export type StorageChange = { type: 'add' | 'update'; id: string; row: StoredRow } | { type: 'remove'; id: string };

export type TabMessage =
  /** If `stored` is false, the tabs that receive the change keep it and try to store it themselves. */
  | { type: 'changed'; change: StorageChange; stored: boolean }
  /** A tab that has just opened asks the others for their unstored changes. */
  | { type: 'opened' };

/** Durable storage that a browser's tabs share. Any of its promises may be rejected. */
export interface OutboxStorage {
  /** Reads the rows in the order in which they were added. */
  read: () => Promise<{ key: number; row: unknown }[]>;
  apply: (change: StorageChange) => Promise<void>;
  /** Removes a row that cannot be parsed, and so has no id. */
  removeByKey: (key: number) => Promise<void>;
  /** Runs `work` while no other tab is sending. */
  exclusively: (work: () => Promise<void>) => Promise<void>;
  tellOtherTabs: (message: TabMessage) => void;
}
