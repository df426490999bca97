import type { AccountStore, CredentialStore } from './account-store.ts';
import type { CallStore } from './call-store.ts';
import type { ContentStore } from './content-store.ts';
import type { ErasureStore } from './erasure-store.ts';
import type { FeedbackStore } from './feedback-store.ts';
import type { ItemStore } from './item-store.ts';
import type { ObjectStore } from './object-store.ts';
import type { QueueStore } from './queue-store.ts';
import type { SlotStore } from './slot-store.ts';
import type { WorkStore } from './work-store.ts';

export interface SqliteLocation {
  dataDir: string;
}

export interface ClickHouseLocation {
  /** `http(s)://USER:PASSWORD@HOST:PORT/DATABASE` */
  clickhouse: string;
  cluster?: string;
}

/** Enough for another thread or process to open the same store. */
export type StoreLocation = SqliteLocation | ClickHouseLocation;

/**
 * All that Heddle keeps. Each method is a whole operation, which happens entirely or not at all, so that an engine
 * without transactions can keep the rules in its own way. Times come from the caller, never from the store's clock.
 */
export interface Store {
  location: StoreLocation;
  projects: { list(): Promise<{ project_id: string; created_at: string }[]> };
  accounts: AccountStore;
  credentials: CredentialStore;
  calls: CallStore;
  feedback: FeedbackStore;
  objects: ObjectStore;
  contents: ContentStore;
  queues: QueueStore;
  items: ItemStore;
  work: WorkStore;
  erasure: ErasureStore;
  slots: SlotStore;
  /** Fails if the store cannot be read. */
  ping(): Promise<void>;
  close(): Promise<void>;
}

/** Who acts, and when. */
export interface Stamp {
  userId: string;
  now: string;
}

export interface Paging {
  limit?: number | null;
  offset?: number | null;
}
