// Simulates a browser's storage, locks, tabs and timers. The outbox and its delivery are the real ones.
import { submitItem } from '../../../domain/contract/annotate.ts';
import { createFeedbackBatch, purgeFeedback, readCallFeedback } from '../../../domain/contract/feedback.ts';
import { ruleOnItem } from '../../../domain/contract/rulings.ts';
import { send } from '../../api/client.ts';
import { Delivery } from '../delivery.ts';
import type { OutboxStorage } from '../storage/outbox-storage.ts';
import { Outbox } from '../outbox.ts';

export const STORAGE_FAULTS = ['reads', 'writes', 'confirmations', 'locks', 'all'] as const;

export interface PendingRequest {
  tab: Tab;
  url: string;
  init: RequestInit;
  resolve: (response: Response) => void;
  reject: (error: Error) => void;
}

const never = new Promise<never>(() => undefined);

/** Holds the requests that tabs have sent, until the test delivers or fails them. */
export class Network {
  readonly pending: PendingRequest[] = [];
  sender!: Tab;

  /** It stands in for the global `fetch`, which the client calls as soon as it is given a request. */
  fetch = (url: string, init: RequestInit) =>
    new Promise<Response>((resolve, reject) => this.pending.push({ tab: this.sender, url, init, resolve, reject }));
}

export class Browser {
  readonly rows = new Map<number, unknown>();
  tabs: Tab[] = [];
  storageFault: (typeof STORAGE_FAULTS)[number] | undefined;
  lock: Promise<unknown> = Promise.resolve();
  online = true;
  loggedIn = true;
  #lastKey = 0;

  constructor(
    readonly network: Network,
    readonly userId: string,
  ) {}

  addRow(row: unknown) {
    this.rows.set(++this.#lastKey, row);
  }

  openTab() {
    const tab = new Tab(this);
    this.tabs.push(tab);
    void tab.outbox.open();
    tab.followLogIn();
    return tab;
  }
}

export class Tab {
  readonly outbox = new Outbox(this.#storage());
  readonly timers = new Set<() => void>();
  readonly delivery = new Delivery(this.outbox, (task) => {
    this.timers.add(task);
    return () => this.timers.delete(task);
  });
  isClosed = false;
  #releaseLock?: () => void;
  #disconnect?: () => void;

  constructor(readonly browser: Browser) {}

  followLogIn() {
    this.#disconnect?.();
    if (!this.browser.loggedIn) return;
    const { network, userId } = this.browser;
    const sender = (route) => (request) => {
      network.sender = this;
      return this.isClosed ? never : send(route, request);
    };
    this.#disconnect = this.delivery.connect({
      userId,
      submit: sender(submitItem),
      rule: sender(ruleOnItem),
      readFeedback: sender(readCallFeedback),
      createFeedback: sender(createFeedbackBatch),
      purgeFeedback: sender(purgeFeedback),
    });
  }

  runTimers() {
    const due = [...this.timers];
    this.timers.clear();
    for (const task of due) task();
  }

  close() {
    this.isClosed = true;
    this.#releaseLock?.();
    this.browser.tabs = this.browser.tabs.filter((tab) => tab !== this);
  }

  #storage(): OutboxStorage {
    const failIf = async (fault: string) => {
      if (this.isClosed) await never;
      if ([fault, 'all'].includes(this.browser.storageFault!)) throw new Error('The storage failed.');
    };
    return {
      read: async () => {
        await failIf('reads');
        return Array.from(this.browser.rows, ([key, row]) => ({ key, row }));
      },
      apply: async (change) => {
        await failIf('writes');
        const { rows } = this.browser;
        const [key] = [...rows].find(([, row]) => (row as { id?: string })?.id === change.id) ?? [];
        if (change.type === 'remove') rows.delete(key!);
        else if (key !== undefined) rows.set(key, change.row);
        else if (change.type === 'add') this.browser.addRow(change.row);
        await failIf('confirmations');
      },
      removeByKey: async (key) => {
        await failIf('writes');
        this.browser.rows.delete(key);
      },
      exclusively: async (work) => {
        await failIf('locks');
        const turn = this.browser.lock.then(() => {
          if (this.isClosed) return;
          return Promise.race([work(), new Promise<void>((resolve) => (this.#releaseLock = resolve))]);
        });
        this.browser.lock = turn.catch(() => undefined);
        await turn;
      },
      tellOtherTabs: (message) => {
        if (this.isClosed) return;
        for (const tab of this.browser.tabs) {
          if (tab !== this) setImmediate(() => tab.isClosed || tab.outbox.receiveTabMessage(structuredClone(message)));
        }
      },
    };
  }
}

/** Lets the tabs do all that they can without the network or a timer. */
export async function settle() {
  for (let turn = 0; turn < 6; turn++) await new Promise(setImmediate);
}
