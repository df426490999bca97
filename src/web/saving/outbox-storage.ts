import type { Row } from './stored-rows.ts';

/** `update` and `remove` do nothing if the entry is gone. `add` replaces it if it is there. */
export type Change = { type: 'add' | 'update'; id: string; row: Row } | { type: 'remove'; id: string };

export type TabMessage =
  /** A change that could not be stored is taken over by the tabs that hear of it. */
  | { type: 'changed'; change: Change; stored: boolean }
  /** A tab that has just opened asks for such changes. */
  | { type: 'opened' };

/** Durable, and shared between a browser's tabs. Any of its promises may be rejected. */
export interface OutboxStorage {
  /** In the order in which they were added. */
  read: () => Promise<{ key: number; row: unknown }[]>;
  apply: (change: Change) => Promise<void>;
  /** For a row that cannot be read, and so has no id. */
  removeByKey: (key: number) => Promise<void>;
  /** Runs `work` while no other tab is sending. */
  exclusively: (work: () => Promise<void>) => Promise<void>;
  tellOtherTabs: (message: TabMessage) => void;
}
