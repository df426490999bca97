import { v7 as uuid } from 'uuid';
import { type GroupingChange, groupingChange } from '../../../domain/notes/taxonomy.ts';
import { getErrorMessage } from '../../../domain/refusal.ts';
import { ApiError } from '../../api/api-error.ts';
import { readStoredJson, writeStoredJson } from '../../ui/storage/stored-json.ts';
import { tryStorage } from '../../ui/storage/try-storage.ts';

const RETRY_MS = 2000;

export interface OwnChange {
  /** Its key in localStorage. Each change has its own, so that two tabs do not overwrite each other's. */
  key: string;
  change: GroupingChange;
  /** The server's time, once it has confirmed the change. */
  savedAt?: string;
}

export interface SenderState {
  changes: OwnChange[];
  /** Why changes are waiting. */
  delay?: string;
  /** Why the server would not take a change. */
  refusal?: string;
}

type Send = (change: GroupingChange) => Promise<{ saved_at: string }>;

/** Sends one person's changes to one grouping in order. The browser keeps each until the server has confirmed it. */
export class ChangeSender {
  state: SenderState;
  readonly #prefix: string;
  readonly #listeners = new Set<() => void>();
  #isSending = false;

  constructor(prefix: string) {
    this.#prefix = prefix;
    const keys = (tryStorage(() => Object.keys(localStorage)) ?? []).filter((key) => key.startsWith(prefix)).sort();
    const changes = keys.flatMap((key) => {
      const change = readStoredJson(key, groupingChange);
      return change ? { key, change } : [];
    });
    this.state = { changes };
    window.addEventListener('beforeunload', (event) => this.#findUnsaved() && event.preventDefault());
  }

  subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  add(changes: GroupingChange[]): void {
    const added = changes.map((change) => ({ key: this.#prefix + uuid(), change }));
    for (const { key, change } of added) writeStoredJson(key, change);
    this.#update({ changes: [...this.state.changes, ...added], refusal: undefined });
  }

  /** Goes on until nothing is left, even if the page that asked has closed. */
  async flush(send: Send): Promise<void> {
    if (this.#isSending) return;
    this.#isSending = true;
    for (let next = this.#findUnsaved(); next; next = this.#findUnsaved()) {
      try {
        this.#settle(next, { ...next, savedAt: (await send(next.change)).saved_at });
      } catch (error) {
        const status = error instanceof ApiError && !error.isTransient ? error.status : undefined;
        if (status === 400 || status === 422) {
          this.#settle(next, undefined);
          this.#update({ refusal: getErrorMessage(error) });
          continue;
        }
        this.#update({ delay: getErrorMessage(error) });
        // A lost log-in or a deleted queue may come back, and the next visit tries again.
        if (status !== undefined) break;
        await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
      }
    }
    this.#isSending = false;
  }

  #findUnsaved(): OwnChange | undefined {
    return this.state.changes.find(({ savedAt }) => !savedAt);
  }

  #settle(sent: OwnChange, saved: OwnChange | undefined): void {
    writeStoredJson(sent.key, undefined);
    const changes = this.state.changes.flatMap((one) => (one === sent ? (saved ?? []) : one));
    this.#update({ changes, delay: undefined });
  }

  #update(change: Partial<SenderState>): void {
    this.state = { ...this.state, ...change };
    for (const listener of this.#listeners) listener();
  }
}

const senders = new Map<string, ChangeSender>();

export function openChangeSender(userId: string, queueId: string): ChangeSender {
  const prefix = `heddle.grouping.${userId}.${queueId}.`;
  const sender = senders.get(prefix) ?? new ChangeSender(prefix);
  senders.set(prefix, sender);
  return sender;
}
