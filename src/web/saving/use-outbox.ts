import { createContext, use, useSyncExternalStore } from 'react';
import { browserStorage } from './storage/browser-storage.ts';
import { handOverBetweenPages } from './storage/hand-over.ts';
import { Delivery } from './delivery.ts';
import { Outbox, type OutboxState } from './outbox.ts';

export interface Saving {
  outbox: Outbox;
  delivery: Delivery;
}

/** The outboxes by user id. They last as long as the tab, since one may hold work that the browser refused to store. */
const opened = new Map<string, Saving>();

export function openSaving(userId: string): Saving {
  const known = opened.get(userId);
  if (known) return known;
  const outbox: Outbox = new Outbox(browserStorage(userId, (message) => outbox.receiveTabMessage(message)));
  const delivery = new Delivery(outbox);
  for (const type of ['online', 'focus']) window.addEventListener(type, () => void delivery.retryAll());
  window.addEventListener('beforeunload', (event) => outbox.holdsUnstoredWork && event.preventDefault());
  handOverBetweenPages(userId, outbox);
  void outbox.open();
  opened.set(userId, { outbox, delivery });
  return { outbox, delivery };
}

export const OutboxContext = createContext<Outbox | undefined>(undefined);

/** Returns the current user's outbox. */
export function useOutbox(): Outbox {
  const outbox = use(OutboxContext);
  if (!outbox) throw new Error('This page is rendered outside RequireLogIn.');
  return outbox;
}

export function useOutboxState(): OutboxState {
  const outbox = useOutbox();
  return useSyncExternalStore(outbox.subscribe, () => outbox.state);
}

/** A page that merges unsaved work with the server's data must wait until this is true. */
export function useOutboxIsLoaded(): boolean {
  const outbox = useOutbox();
  return useSyncExternalStore(outbox.subscribe, () => outbox.state.loaded);
}
