import type { JsonObject } from '../../../domain/json/json.ts';

/** A small record that the work in the background keeps. Its service says what the body holds. */
export interface AutomationRecord {
  kind: 'rule' | 'rule_count' | 'webhook' | 'delivery' | 'finished_queue';
  id: string;
  project_id: string;
  /** The queue or the webhook to which it belongs. */
  parent_id: string;
  /** While a project has an `active` record, the store logs changes to its calls. */
  status: string;
  /** Records are listed in the order of this time. */
  time: string;
  body: JsonObject;
}

export type AutomationFilter = Pick<AutomationRecord, 'kind'> &
  Partial<Pick<AutomationRecord, 'project_id' | 'parent_id' | 'status'>> & { ids?: string[]; before?: string };

export interface AutomationStore {
  /** A record replaces the one with the same kind and id. */
  put(records: AutomationRecord[]): Promise<void>;
  list(filter: AutomationFilter, page?: { limit: number; latestFirst?: boolean }): Promise<AutomationRecord[]>;
  remove(filter: AutomationFilter): Promise<void>;
}

/** Some calls have arrived, or have been given feedback, or a queue has changed. */
export interface CallChange {
  id: string;
  project_id: string;
  /** It is set if the change may have finished items of this queue, and is empty otherwise. */
  queue_id: string;
  cause: 'call' | 'feedback' | 'queue';
  call_ids: string[];
  created_at: string;
}

/**
 * The changes that rules and webhooks have yet to see. A write logs its change before it is confirmed, and a change is
 * removed once it has been handled. So the order of arrival and the calls' own times play no part.
 */
export interface CallChangeStore {
  /** Does nothing unless the project has an active rule or webhook. */
  log(change: Omit<CallChange, 'id'>): Promise<void>;
  /** Returns the oldest changes. */
  list(limit: number): Promise<CallChange[]>;
  remove(ids: string[]): Promise<void>;
}
