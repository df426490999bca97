import { type Dispatch, useEffect, useEffectEvent, useRef } from 'react';
import { v7 as uuid } from 'uuid';
import { limits } from '../../../../domain/limits.ts';
import { toQueueKey, type Queue } from '../../../../domain/queues/queue.ts';
import { getErrorMessage } from '../../../../domain/refusal.ts';
import { useClaimItems, useReleaseClaims } from '../../../api/generated/annotate.ts';
import { isWaiting, unsavedSubmissions } from '../../../saving/entry.ts';
import type { Outbox } from '../../../saving/outbox.ts';
import { useCurrentSession } from '../../../ui/session.ts';
import { claimRequest, type Flow, type FlowEvent, getItemId, type OpenItem } from './flow.ts';
import { readLastItemId, writeLastItemId } from '../local-state.ts';
import type { OtherTabs } from './use-other-tabs.ts';

const RETRY_MS = 3000;
const POLL_MS = 5000;
/** Renewing also finds out that a claim was freed, so it is done well before the claim would end. */
const LONGEST_RENEWAL_MS = 20_000;
const SHORTEST_WAIT_MS = 500;
/** Sending a request takes a few milliseconds, so the item that has just come is painted first. */
const PAINT_MS = 25;
const ACTIVITY_EVENTS = ['keydown', 'pointermove', 'pointerdown', 'wheel'];

interface ClaimsOptions {
  queue: Queue;
  userId: string;
  outbox: Outbox;
  otherTabs: OtherTabs;
  flow: Flow;
  dispatch: Dispatch<FlowEvent>;
  paused: boolean;
}

/** Claims items, renews the claims while the annotator is active, and releases them when the page is left. */
export function useClaims({ queue, userId, outbox, otherTabs, flow, dispatch, paused }: ClaimsOptions): void {
  const { mutateAsync: claim } = useClaimItems();
  const { mutate: release } = useReleaseClaims();
  const { loggedIn } = useCurrentSession();
  const inQueue = { ...toQueueKey(queue), expected_user_id: userId };
  const askedAt = useRef(0);
  const hasLeft = useRef(false);
  /** The last claim request, until its response has come. It may have taken items of which the page knows nothing. */
  const unansweredRequest = useRef<string>(undefined);

  const unsent = (): string[] =>
    unsavedSubmissions(outbox.state.entries, queue.id).map(({ request }) => request.item_id);
  const releaseItems = (ids: string[]): void => {
    const free = ids.filter((id) => !unsent().includes(id) && !otherTabs.holdsItem(id));
    if (free.length > 0) release({ ...inQueue, item_id: free });
  };

  const requestClaims = useEffectEvent(async () => {
    const waiting = unsent();
    const allSaved = !unsavedSubmissions(outbox.state.entries, queue.id).some(isWaiting);
    const request_id = uuid();
    unansweredRequest.current = request_id;
    askedAt.current = Date.now();
    dispatch({ type: 'asked' });
    try {
      const request = claimRequest(flow, waiting, readLastItemId(userId, queue.id));
      const { claims, lost, ...availability } = await claim({ ...inQueue, ...request, request_id });
      unansweredRequest.current = undefined;
      // After a reload, the item that was on screen must come first, even if another claim is older.
      const isReclaimed = (openItem: OpenItem): number => Number(request.reclaim.includes(getItemId(openItem)));
      claims.sort((a, b) => isReclaimed(b) - isReclaimed(a));
      if (hasLeft.current) releaseItems([...request.reclaim, ...claims.map(getItemId)]);
      else dispatch({ type: 'claimed', claims, lost, availability, allSaved });
    } catch (error) {
      dispatch({ type: 'claim-failed', reason: getErrorMessage(error) });
    }
  });
  const hasNoClaims = flow.claimedItems.length === 0;
  const shouldAsk = flow.need !== undefined && !flow.pendingRequest && !paused && loggedIn;
  useEffect(() => {
    if (!shouldAsk) return;
    const timer = setTimeout(() => void requestClaims(), hasNoClaims ? 0 : PAINT_MS);
    return () => clearTimeout(timer);
  }, [shouldAsk, hasNoClaims]);

  // A hidden tab would take items that nobody is there to answer. It catches up when it is shown.
  const check = useEffectEvent(() => {
    if (!document.hidden) dispatch({ type: 'needed', need: 'check' });
  });
  // The check is sent as soon as the user has logged in again, since the claims may have expired meanwhile.
  useEffect(() => {
    if (!loggedIn) check();
  }, [loggedIn]);

  const { failure, availability, pendingRequest } = flow;
  useEffect(() => {
    if (pendingRequest || (failure === undefined && !(hasNoClaims && availability?.held_until))) return;
    // Others may give an item back before their claim expires.
    const untilFree = Math.min(Date.parse(availability?.held_until ?? '') - Date.now(), POLL_MS);
    const wait = failure === undefined ? Math.max(untilFree, SHORTEST_WAIT_MS) : RETRY_MS;
    const timer = setTimeout(() => check(), wait);
    return () => clearTimeout(timer);
  }, [pendingRequest, failure, hasNoClaims, availability]);

  const leave = useEffectEvent(() => {
    if (availability) writeLastItemId(userId, queue.id, flow.claimedItems[0]?.item.id);
    // If another tab is open, its next claim receives whatever the unanswered request took.
    if (unansweredRequest.current === undefined || otherTabs.holdsAnyItem())
      return releaseItems(flow.claimedItems.map(getItemId));
    release({ ...inQueue, cancel_request_id: unansweredRequest.current, keep: unsent().slice(-limits.claimsAtOnce) });
  });
  const renewAfterMs = Math.min((queue.claim_timeout_seconds * 1000) / 3, hasNoClaims ? POLL_MS : LONGEST_RENEWAL_MS);
  const renewIfDue = useEffectEvent(() => {
    if (Date.now() - askedAt.current > renewAfterMs && !flow.need) check();
  });
  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal, passive: true };
    hasLeft.current = false;
    for (const type of ACTIVITY_EVENTS) window.addEventListener(type, () => renewIfDue(), options);
    document.addEventListener('visibilitychange', () => check(), options);
    for (const type of ['focus', 'online']) window.addEventListener(type, () => check(), options);
    window.addEventListener('pagehide', () => leave(), options);
    return () => {
      listening.abort();
      hasLeft.current = true;
      leave();
    };
  }, []);
}
