import type { AccountStore, CredentialStore } from './interfaces/account-store.ts';
import type { AutomationStore, CallChangeStore } from './interfaces/automation-store.ts';
import type { CallStore } from './interfaces/call-store.ts';
import type { ContentStore } from './interfaces/content-store.ts';
import type { ErasureStore } from './interfaces/erasure-store.ts';
import type { FeedbackStore } from './interfaces/feedback-store.ts';
import type { FollowUpStore } from './interfaces/follow-up-store.ts';
import type { GoldStore } from './interfaces/gold-store.ts';
import type { ItemStore } from './interfaces/item-store.ts';
import type { JobStore } from './interfaces/job-store.ts';
import type { NoteStore } from './interfaces/note-store.ts';
import type { ObjectStore } from './interfaces/object-store.ts';
import type { QueueStore } from './interfaces/queue-store.ts';
import type { SlotStore } from './interfaces/slot-store.ts';
import type { SpanStore } from './interfaces/span-store.ts';
import type { ThreadStore } from './interfaces/thread-store.ts';
import type { WorkStore } from './interfaces/work-store.ts';

export interface SqliteLocation {
  dataDir: string;
}

export interface ClickHouseLocation {
  /** The address has the form `http(s)://USER:PASSWORD@HOST:PORT/DATABASE`. */
  clickhouse: string;
  cluster?: string;
}

/** A location is enough for another thread or process to open the same store. */
export type StoreLocation = SqliteLocation | ClickHouseLocation;

/**
 * The store holds all of Heddle's data. Each method is a whole operation, so that an engine without transactions can
 * keep the rules in its own way. A submission is stored whole or not at all on every engine. On ClickHouse, other writes
 * may be cut short, and repeating them does the rest. Times come from the caller, never from the store's
 * clock.
 */
export interface Store {
  location: StoreLocation;
  projects: { list(): Promise<{ project_id: string; created_at: string }[]> };
  accounts: AccountStore;
  credentials: CredentialStore;
  calls: CallStore;
  threads: ThreadStore;
  spans: SpanStore;
  feedback: FeedbackStore;
  notes: NoteStore;
  objects: ObjectStore;
  contents: ContentStore;
  queues: QueueStore;
  items: ItemStore;
  work: WorkStore;
  followUps: FollowUpStore;
  erasure: ErasureStore;
  slots: SlotStore;
  gold: GoldStore;
  jobs: JobStore;
  automation: AutomationStore;
  callChanges: CallChangeStore;
  /** Fails if the store cannot be read. */
  ping(): Promise<void>;
  close(): Promise<void>;
}
