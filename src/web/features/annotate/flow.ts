// The annotator's way through a queue: the item on screen, those claimed ahead, and those already finished.
import type { Call } from '../../../domain/calls/call.ts';
import type { claimItems } from '../../../domain/contract/annotate.ts';
import type { ResponseOf } from '../../../domain/contract/route.ts';
import { limits } from '../../../domain/limits.ts';
import type { Item, Work } from '../../../domain/queues/item.ts';

export type OwnWork = Pick<Work, 'submission_id' | 'annotation_state' | 'answers' | 'note'>;
type Claimed = ResponseOf<typeof claimItems>;
export type Outlook = Omit<Claimed, 'claims' | 'lost'>;
export type Loss = Claimed['lost'][number];

export interface Visit {
  item: Item;
  call: Call | null;
  /** What the annotator submitted before. */
  work?: OwnWork;
}

/** Why a claim request is due. `more` follows a change that the last response does not show, and `check` is routine. */
type Need = 'more' | 'check';

export interface Flow {
  /** Whether the server has accounts, so that someone else may come for an item. */
  shared: boolean;
  /** Claimed items. The first is the one to answer. */
  hand: Visit[];
  /** It is set when the annotator has lost the claim on the item on screen. */
  loss?: Loss;
  /** Finished items, the latest first. */
  past: Visit[];
  /** How many steps back the annotator has gone. Beyond the end of `past`, older items are being read. */
  back: number;
  need?: Need;
  /** The claim request in flight. Its response may still list the items that were finished after it was sent. */
  asking?: { need: Need; finished: string[] };
  outlook?: Outlook;
  failure?: string;
  /** The server's count, plus the completions that it has not yet confirmed. */
  completedByMe: number;
}

export type FlowEvent =
  | { type: 'needed'; need: Need }
  | { type: 'asked' }
  | { type: 'claimed'; claims: Visit[]; lost: Loss[]; outlook: Outlook; allSaved: boolean }
  | { type: 'claim-failed'; reason: string }
  | { type: 'finished'; visit: Visit; work: OwnWork }
  | { type: 'finished-in-other-tab'; itemId: string; work: OwnWork }
  | { type: 'discarded'; itemId: string }
  | { type: 'passed' }
  | { type: 'went'; back: number }
  | { type: 'read-older'; visits: Visit[] };

const LOOK_AHEAD = 2;
/** Older items are read from the server again, so that memory does not grow with the day's work. */
const PAST_KEPT = 20;

export function startFlow(shared: boolean): Flow {
  return { shared, hand: [], past: [], back: 0, need: 'more', completedByMe: 0 };
}

export function currentVisit({ hand, past, back }: Flow): Visit | undefined {
  return back === 0 ? hand[0] : past[back - 1];
}

export function nextVisit(flow: Flow): Visit | undefined {
  return flow.back === 0 ? flow.hand[1] : currentVisit({ ...flow, back: flow.back - 1 });
}

/** Near the end of a shared queue, an item held ahead would leave someone else with nothing to do. */
function handSize(shared: boolean, outlook: Outlook | undefined): number {
  if (!outlook) return 1;
  return shared && outlook.available <= LOOK_AHEAD * (outlook.other_annotators + 1) ? 1 : 1 + LOOK_AHEAD;
}

/**
 * `unsent` are the items in the outbox. The items already claimed are excluded, so that their calls are not sent again.
 * A page's first request asks for the item that it showed before a reload.
 */
export function claimRequest(
  { shared, hand, outlook }: Flow,
  unsent: string[],
  shownBefore: string | undefined,
): { count: number; exclude: string[]; reclaim: string[] } {
  const held = hand.map(idOf);
  return {
    count: Math.max(0, handSize(shared, outlook) - held.length),
    exclude: [...new Set([...held, ...unsent])],
    reclaim: !outlook && shownBefore ? [shownBefore] : held.slice(0, limits.claimsAtOnce),
  };
}

export function reduceFlow(flow: Flow, event: FlowEvent): Flow {
  switch (event.type) {
    case 'needed':
      return { ...flow, need: flow.need === 'more' ? 'more' : event.need };
    case 'asked':
      return { ...flow, need: undefined, asking: { need: flow.need ?? 'more', finished: [] } };
    case 'claimed':
      return withClaims(flow, event);
    case 'claim-failed':
      return { ...flow, asking: undefined, failure: event.reason };
    case 'finished':
      return withFinished(flow, event.visit, event.work);
    case 'finished-in-other-tab':
      return withFinishedInOtherTab(flow, event.itemId, event.work);
    case 'discarded':
      return withDiscarded(flow, event.itemId);
    case 'passed':
      return flow.loss ? withoutItem(flow, flow.loss.item_id) : flow;
    case 'went':
      return { ...flow, back: Math.max(0, event.back) };
    case 'read-older': {
      const past = [...flow.past, ...without(event.visits, flow.past.map(idOf))];
      return { ...flow, past, back: past.length > flow.past.length ? flow.back : Math.min(flow.back, past.length) };
    }
  }
}

function withClaims(flow: Flow, { claims, lost, outlook, allSaved }: Extract<FlowEvent, { type: 'claimed' }>): Flow {
  const finished = flow.asking?.finished ?? [];
  const lossOf = (visit: Visit): Loss | undefined => lost.find(({ item_id }) => item_id === idOf(visit));
  // The item on screen stays even if it is lost: swapping it would put the next key on an item that nobody has read.
  const kept = flow.hand.filter((visit, at) => at === 0 || !lossOf(visit));
  const hand = [...kept, ...without(claims, [...kept.map(idOf), ...finished])];
  const short = hand.length < handSize(flow.shared, outlook) && outlook.available > 0;
  const changed =
    kept.length < flow.hand.length || handSize(flow.shared, outlook) > handSize(flow.shared, flow.outlook);
  const exact = allSaved && finished.length === 0;
  return {
    ...flow,
    hand,
    loss: kept[0] && lossOf(kept[0]),
    outlook,
    asking: undefined,
    failure: undefined,
    need: flow.need ?? (short && changed ? 'more' : undefined),
    completedByMe: Math.max(outlook.completed_by_me, exact ? 0 : flow.completedByMe),
  };
}

/** Removes an item from the claimed ones, and from the response that is in flight. */
function withoutItem(flow: Flow, id: string): Flow {
  return {
    ...flow,
    hand: without(flow.hand, [id]),
    loss: flow.loss?.item_id === id ? undefined : flow.loss,
    need: 'more',
    asking: flow.asking && { ...flow.asking, finished: [...flow.asking.finished, id] },
  };
}

function withFinished(flow: Flow, visit: Visit, work: OwnWork): Flow {
  const id = idOf(visit);
  const done = { ...visit, work };
  const before = visit.work ?? flow.past.find((other) => idOf(other) === id)?.work;
  const isFirstCompletion = work.annotation_state === 'completed' && before?.annotation_state !== 'completed';
  const isRevision = flow.back > 0 && visit === currentVisit(flow);
  return {
    ...withoutItem(flow, id),
    past: isRevision
      ? flow.past.map((other) => (other === visit ? done : other))
      : [done, ...without(flow.past, [id])].slice(0, PAST_KEPT),
    back: isRevision ? flow.back - 1 : 0,
    completedByMe: flow.completedByMe + (isFirstCompletion ? 1 : 0),
  };
}

/** A tab that has gone back stays on the item that it shows. */
function withFinishedInOtherTab(flow: Flow, id: string, work: OwnWork): Flow {
  const held = flow.hand.find((visit) => idOf(visit) === id);
  if (held && flow.back === 0) return withFinished(flow, held, work);
  const past = flow.past.map((visit) => (idOf(visit) === id ? { ...visit, work } : visit));
  if (!held || past.some((visit) => idOf(visit) === id)) return { ...withoutItem(flow, id), past };
  return { ...withoutItem(flow, id), past: [{ ...held, work }, ...past], back: flow.back + 1 };
}

/** Forgets an item whose submission was discarded, and the older items. Going back reads them from the server again. */
function withDiscarded(flow: Flow, id: string): Flow {
  const at = flow.past.findIndex((visit) => idOf(visit) === id);
  return { ...flow, past: at < 0 ? flow.past : flow.past.slice(0, at), need: 'more' };
}

export function idOf({ item }: Visit): string {
  return item.id;
}

function without(visits: Visit[], ids: string[]): Visit[] {
  return visits.filter((visit) => !ids.includes(idOf(visit)));
}
