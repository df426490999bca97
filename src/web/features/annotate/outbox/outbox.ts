import type { submitItem } from '../../../../domain/contract/annotate.ts';
import type { ParsedRequestOf } from '../../../../domain/contract/route.ts';
import { ApiError } from '../../../api/api-error.ts';

export type Submission = ParsedRequestOf<typeof submitItem>;

type Send = (submission: Submission) => Promise<unknown>;

export interface Entry {
  submission: Submission;
  /** Why the server will not take it. */
  refusal?: string;
}

/** Durable, and shared between tabs. */
export interface OutboxStorage {
  /** In the order in which they were added. */
  read: () => Promise<Entry[]>;
  add: (entry: Entry) => Promise<void>;
  /** Does nothing if the entry is gone. */
  update: (entry: Entry) => Promise<void>;
  remove: (entry: Entry) => Promise<void>;
  /** Runs `work` while no other tab is sending. */
  exclusively: (work: () => Promise<void>) => Promise<void>;
}

export interface OutboxState {
  loaded: boolean;
  entries: Entry[];
  /** Why the last attempt to send failed. */
  delay?: string;
  /** Whether the browser has refused to store an entry, so that closing the tab would lose it. */
  fragile: boolean;
}

const FIRST_RETRY_MS = 500;
const LONGEST_RETRY_MS = 5000;

const idOf = ({ submission }: Entry): string => submission.submission_id;

/** Keeps each submission until the server confirms it, and sends those for one item in order. */
export class Outbox {
  state: OutboxState = { loaded: false, entries: [], fragile: false };
  readonly #listeners = new Set<() => void>();
  #stored: Entry[] = [];
  /** Added here, and not yet or not ever in storage. */
  readonly #unstored = new Map<string, Entry>();
  #storageWork: Promise<unknown> = Promise.resolve();
  #sending: Promise<void> = Promise.resolve();
  #roundWaits = false;
  #failures = 0;
  #retry: ReturnType<typeof setTimeout> | undefined;
  #send: Send | undefined;

  constructor(private readonly storage: OutboxStorage) {}

  /** Delivers through `send` until the function returned is called. Outside that time, entries only wait. */
  connect(send: Send): () => void {
    this.#send = send;
    void this.deliver();
    return () => (this.#send = undefined);
  }

  subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  get holdsUnstored(): boolean {
    return this.#unstored.size > 0;
  }

  /** The state shows the submission at once. Resolves to whether it has been stored. */
  async add(submission: Submission): Promise<boolean> {
    const entry = { submission };
    this.#unstored.set(idOf(entry), entry);
    this.#publish();
    const stored = await this.#inStorage(async () => {
      // Storing it ahead of an earlier one that could not be stored would change their order.
      if (this.state.fragile) throw new Error('An earlier entry is not stored.');
      await this.storage.add(entry);
      return [...this.#stored, entry];
    });
    if (stored) this.#unstored.delete(idOf(entry));
    else this.#publish({ fragile: true });
    await this.#discardRefusals(submission.item_id);
    void this.deliver();
    return stored;
  }

  async discard(entry: Entry): Promise<void> {
    this.#unstored.delete(idOf(entry));
    await this.#inStorage(async () => {
      await this.storage.remove(entry);
      return this.#stored.filter((other) => idOf(other) !== idOf(entry));
    });
  }

  async resend({ submission }: Entry): Promise<void> {
    await this.#update({ submission });
    await this.deliver();
  }

  /** Takes in what other tabs have changed. */
  async refresh(): Promise<void> {
    await this.#inStorage(this.storage.read);
  }

  /** Tries everything that waits, and goes on trying after a failure. */
  deliver(): Promise<void> {
    if (this.#roundWaits) return this.#sending;
    this.#roundWaits = true;
    this.#sending = this.#sending.then(() => this.storage.exclusively(() => this.#round()));
    return this.#sending;
  }

  async #round(): Promise<void> {
    this.#roundWaits = false;
    clearTimeout(this.#retry);
    await this.refresh();
    const heldUp = new Set<string>();
    let delay: string | undefined;
    for (const entry of this.state.entries) {
      const { submission, refusal } = entry;
      if (refusal || heldUp.has(submission.item_id)) continue;
      if (!this.#send) return this.#publish({ delay: 'It is sent when you log in.' });
      try {
        await this.#send(submission);
        await this.#discardRefusals(submission.item_id);
        await this.discard(entry);
      } catch (cause) {
        const error = cause instanceof ApiError ? cause : new ApiError(0, String(cause));
        if (error.passing || error.status === 401) {
          delay = error.message;
          heldUp.add(submission.item_id);
          // A server error may be about this one submission; anything else would stop the others too.
          if (error.status < 500) break;
        } else await this.#update({ submission, refusal: error.message });
      }
    }
    this.#publish({ delay });
    this.#failures = delay === undefined ? 0 : this.#failures + 1;
    if (this.#failures === 0) return;
    const wait = Math.min(FIRST_RETRY_MS * 2 ** (this.#failures - 1), LONGEST_RETRY_MS);
    this.#retry = setTimeout(() => void this.deliver(), wait);
  }

  /** A later submission for an item takes the place of its refused ones. */
  async #discardRefusals(itemId: string): Promise<void> {
    const earlier = this.state.entries.filter(({ submission }) => submission.item_id === itemId).slice(0, -1);
    for (const entry of earlier) if (entry.refusal) await this.discard(entry);
  }

  async #update(entry: Entry): Promise<void> {
    if (this.#unstored.has(idOf(entry))) this.#unstored.set(idOf(entry), entry);
    await this.#inStorage(async () => {
      await this.storage.update(entry);
      return this.#stored.map((other) => (idOf(other) === idOf(entry) ? entry : other));
    });
  }

  /** One step at a time, so that an older list never replaces a newer. Each answers what is stored after it. */
  #inStorage(step: () => Promise<Entry[]>): Promise<boolean> {
    const work = this.#storageWork.then(async () => {
      try {
        this.#stored = await step();
        return true;
      } catch {
        return false;
      } finally {
        this.#publish({ loaded: true });
      }
    });
    this.#storageWork = work;
    return work;
  }

  #publish(changes: Partial<OutboxState> = {}): void {
    const stored = new Set(this.#stored.map(idOf));
    const entries = [...this.#stored, ...[...this.#unstored.values()].filter((entry) => !stored.has(idOf(entry)))];
    const next = { ...this.state, ...changes, entries };
    this.state = { ...next, fragile: next.fragile && this.holdsUnstored };
    for (const listener of this.#listeners) listener();
  }
}
