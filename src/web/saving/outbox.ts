import { type Entry, isSuperseded, isUnsaved } from './entry.ts';
import type { StorageChange, OutboxStorage, TabMessage } from './storage/outbox-storage.ts';
import { linkFirstFormatEntries, readRow, rowText, writeRow } from './storage/stored-rows.ts';

export interface UnreadableRow {
  key: number;
  text: string;
}

export interface OutboxState {
  /** Whether the first attempt to read the storage has finished. */
  loaded: boolean;
  /** The entries, oldest first. */
  entries: Entry[];
  unreadable: UnreadableRow[];
  /** The storage could not be read, so it may hold work that is not among the entries. */
  storageFailed: boolean;
  /** The browser has refused to store some work, so closing its tabs would lose it. */
  onlyInMemory: boolean;
  /** Why the last attempt to send failed. */
  delayReason?: string;
}

/** Whether the server has confirmed everything that this browser was given. */
export function isAllSaved({ loaded, entries, unreadable, storageFailed }: OutboxState): boolean {
  return loaded && !storageFailed && unreadable.length === 0 && !entries.some(isUnsaved);
}

interface PendingChange {
  change: StorageChange;
  entry?: Entry;
  /** The first attempt to store the change failed, and the other tabs have been told. */
  failed?: boolean;
}

/**
 * One user's unconfirmed work. A change shows in the state at once and is then written to the storage. One that the
 * storage refuses stays in memory, in this tab and in the others, until a later attempt succeeds.
 */
export class Outbox {
  state: OutboxState = { loaded: false, entries: [], unreadable: [], storageFailed: false, onlyInMemory: false };
  readonly #listeners = new Set<() => void>();
  readonly #discardListeners = new Set<(entry: Entry) => void>();
  #stored: Entry[] = [];
  /** The unstored changes by entry id, in the order in which they must be stored. */
  readonly #pending = new Map<string, PendingChange>();
  /** Settles the promises of `add`, by entry id. */
  readonly #additions = new Map<string, (isStored: boolean) => void>();
  #storageWork: Promise<unknown> = Promise.resolve();

  constructor(readonly storage: OutboxStorage) {}

  subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  /** Subscribes to entries that leave this tab's outbox without being saved, since a page may still be showing them. */
  onDiscard(listener: (entry: Entry) => void): () => void {
    this.#discardListeners.add(listener);
    return () => this.#discardListeners.delete(listener);
  }

  /** Whether closing the tab just now could lose work. */
  get holdsUnstoredWork(): boolean {
    return [...this.#pending.values()].some(({ change, entry }) => change.type === 'add' && entry && isUnsaved(entry));
  }

  /** Whether the storage is behind, or could not be read, so that `refresh` is worth trying again. */
  get needsRefresh(): boolean {
    return this.state.storageFailed || [...this.#pending.values()].some(({ failed }) => failed);
  }

  async open(): Promise<void> {
    this.storage.tellOtherTabs({ type: 'opened' });
    await this.refresh();
  }

  /** Resolves to whether the entry has been stored. */
  add(entry: Entry): Promise<boolean> {
    return new Promise((settle) => {
      this.#additions.set(entry.id, settle);
      void this.#change({ type: 'add', id: entry.id, row: writeRow(entry) }, entry).then(() => {
        this.#additions.delete(entry.id);
        settle(!this.#pending.get(entry.id)?.failed);
      });
    });
  }

  /** Offers `keep` the entries that are still on their way to the storage. If it returns true, they count as stored. */
  handOverAdditions(keep: (entries: Entry[]) => boolean): void {
    const entries = this.state.entries.filter(({ id }) => this.#additions.has(id));
    if (entries.length > 0 && keep(entries)) for (const { id } of entries) this.#additions.get(id)?.(true);
  }

  update(entry: Entry): Promise<void> {
    return this.#change({ type: 'update', id: entry.id, row: writeRow(entry) }, entry);
  }

  remove({ id }: Entry): Promise<void> {
    return this.#change({ type: 'remove', id });
  }

  async discard(entry: Entry): Promise<void> {
    const removed = this.remove(entry);
    for (const listener of this.#discardListeners) listener(entry);
    await removed;
  }

  async discardUnreadable({ key }: UnreadableRow): Promise<void> {
    await this.storage.removeByKey(key).catch(() => undefined);
    await this.refresh();
  }

  setDelayReason(delayReason: string | undefined): void {
    if (delayReason !== this.state.delayReason) this.#publish({ delayReason });
  }

  /** Stores the pending changes, and loads what other tabs have stored. */
  refresh(): Promise<void> {
    return this.#inTurn(async () => {
      await this.#storePending();
      const rows = await this.storage.read().catch(() => undefined);
      if (!rows) return this.#publish({ loaded: true, storageFailed: true });
      const read = rows.map(({ key, row }) => ({ key, row, entry: readRow(row) }));
      this.#stored = linkFirstFormatEntries(read.flatMap(({ entry }) => entry ?? []));
      const unreadable = read.flatMap(({ key, row, entry }) => (entry ? [] : { key, text: rowText(row) }));
      this.#publish({ loaded: true, storageFailed: false, unreadable });
    });
  }

  receiveTabMessage(message: TabMessage): void {
    if (message.type === 'opened') {
      for (const { change, failed } of this.#pending.values()) if (failed) this.#tell(change, false);
      return;
    }
    const { change, stored } = message;
    const entry = 'row' in change ? readRow(change.row) : undefined;
    if (!stored) this.#queue({ change, entry, failed: true });
    else if (change.type !== 'update' && (change.type === 'remove' || this.#pending.get(change.id)?.failed))
      this.#pending.delete(change.id);
    // The change is applied at once, so that the state does not say that all is saved before the storage is read again.
    if (stored) this.#stored = withChange(this.#stored, { change, entry });
    this.#publish();
    if (stored) void this.refresh();
  }

  #change(change: StorageChange, entry?: Entry): Promise<void> {
    this.#queue({ change, entry });
    // The new entry is queued first, so that it is stored before the entries that it replaces are removed.
    const entries = this.#entries();
    for (const { id } of entries.filter((one) => isSuperseded(one, entries)))
      this.#queue({ change: { type: 'remove', id } });
    this.#publish();
    return this.#inTurn(() => this.#storePending());
  }

  #queue(next: PendingChange): void {
    const { change } = next;
    const earlier = this.#pending.get(change.id)?.change.type;
    if (earlier === 'remove' && change.type === 'update') return;
    if (change.type === 'remove') this.#pending.delete(change.id);
    // An update to an entry that is not stored yet must still be stored as an addition.
    const stillToAdd = earlier === 'add' && change.type === 'update';
    this.#pending.set(change.id, stillToAdd ? { ...next, change: { ...change, type: 'add' } } : next);
  }

  /** Stops at the first failure, since storing a later change ahead of it would change their order. */
  async #storePending(): Promise<void> {
    let failed = false;
    for (const [id, pending] of this.#pending) {
      failed ||= !(await this.#store(pending));
      if (!failed || !pending.failed) this.#tell(pending.change, !failed);
      if (failed) pending.failed = true;
      else if (this.#pending.get(id) === pending) this.#pending.delete(id);
    }
    this.#publish();
  }

  async #store(pending: PendingChange): Promise<boolean> {
    try {
      await this.storage.apply(pending.change);
    } catch {
      return false;
    }
    this.#stored = withChange(this.#stored, pending);
    return true;
  }

  #tell(change: StorageChange, stored: boolean): void {
    this.storage.tellOtherTabs({ type: 'changed', change, stored });
  }

  /** Runs storage steps one at a time, so that an older list never replaces a newer one. */
  #inTurn(step: () => Promise<void>): Promise<void> {
    const work = this.#storageWork.then(step);
    this.#storageWork = work.catch(() => undefined);
    return work;
  }

  #entries(): Entry[] {
    return [...this.#pending.values()].reduce(withChange, this.#stored);
  }

  #publish(changes: Partial<OutboxState> = {}): void {
    const onlyInMemory = this.holdsUnstoredWork && [...this.#pending.values()].some(({ failed }) => failed);
    this.state = { ...this.state, ...changes, entries: this.#entries(), onlyInMemory };
    for (const listener of this.#listeners) listener();
  }
}

function withChange(entries: Entry[], { change, entry }: PendingChange): Entry[] {
  if (!entry) return entries.filter(({ id }) => id !== change.id);
  if (entries.some(({ id }) => id === change.id)) return entries.map((one) => (one.id === change.id ? entry : one));
  return change.type === 'add' ? [...entries, entry] : entries;
}
