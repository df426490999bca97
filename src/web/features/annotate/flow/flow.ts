// The annotator's way through a queue: the item on screen, those claimed ahead, and those already finished.
import type { Call } from '../../../../domain/calls/call.ts';
import type { claimItems } from '../../../../domain/contract/annotate.ts';
import type { ResponseOf } from '../../../../domain/contract/route.ts';
import type { Suggestions } from '../../../../domain/judges/suggestions.ts';
import { limits } from '../../../../domain/limits.ts';
import type { Item, Work } from '../../../../domain/queues/item.ts';
import type { EarlierTurns } from '../../../../domain/threads/thread.ts';

export interface OwnWork extends Pick<
  Work,
  'submission_id' | 'annotation_state' | 'answers' | 'stored_answers' | 'note'
> {
  /** The version of the rubric that the answers are for. Without it, they are for the page's. */
  rubric_version?: number;
}
type Claimed = ResponseOf<typeof claimItems>;
export type QueueAvailability = Omit<Claimed, 'claims' | 'lost'>;
export type LostClaim = Claimed['lost'][number];

export interface OpenItem {
  item: Item;
  call: Call | null;
  earlier_turns?: EarlierTurns;
  /** What the annotator submitted before. */
  work?: OwnWork;
  /** If the item came as a follow-up, these are the refs of the scorers that it asked for. */
  ask?: string[];
  /** Its ruling is shown after the answer. */
  practice?: true;
  /** A judge's answers, with which the form starts. */
  suggestions?: Suggestions;
}

/** Why a claim request is due. `more` follows a change that the last response does not show, and `check` is routine. */
type ClaimReason = 'more' | 'check';

export interface Flow {
  /** Whether the server has accounts, so that someone else may come for an item. */
  shared: boolean;
  /** Claimed items. The first is the one to answer. */
  claimedItems: OpenItem[];
  /** How many items to hold beyond the one on screen. */
  lookAhead: number;
  /** It is set when the annotator has lost the claim on the item on screen. */
  lostClaim?: LostClaim;
  /** Finished items, the latest first. */
  finishedItems: OpenItem[];
  /** How many steps back the annotator has gone. Beyond the end of `finishedItems`, older items are being read. */
  stepsBack: number;
  /** The practice item that was just completed stays on screen with its ruling, as one step back. */
  showsPractice?: boolean;
  need?: ClaimReason;
  /** The claim request in flight. Its response may still list the items that were finished after it was sent. */
  pendingRequest?: { need: ClaimReason; finished: string[] };
  availability?: QueueAvailability;
  failure?: string;
  /** The server's count, plus the completions that it has not yet confirmed. */
  completedByMe: number;
  /** The follow-ups that the annotator has yet to answer or skip. */
  followUps: number;
}

export type FlowEvent =
  | { type: 'needed'; need: ClaimReason }
  | { type: 'asked' }
  | { type: 'claimed'; claims: OpenItem[]; lost: LostClaim[]; availability: QueueAvailability; allSaved: boolean }
  | { type: 'claim-failed'; reason: string }
  | { type: 'finished'; openItem: OpenItem; work: OwnWork }
  | { type: 'finished-in-other-tab'; itemId: string; work: OwnWork }
  | { type: 'discarded'; itemId: string }
  | { type: 'passed' }
  | { type: 'went'; stepsBack: number }
  | { type: 'read-older'; openItems: OpenItem[] };

const LEAST_AHEAD = 2;
const MOST_AHEAD = 12;
/** Older items are read from the server again, so that memory does not grow with the day's work. */
const PAST_KEPT = 20;

export function startFlow(shared: boolean): Flow {
  return {
    shared,
    claimedItems: [],
    lookAhead: LEAST_AHEAD,
    finishedItems: [],
    stepsBack: 0,
    need: 'more',
    completedByMe: 0,
    followUps: 0,
  };
}

export function getCurrentItem({ claimedItems, finishedItems, stepsBack }: Flow): OpenItem | undefined {
  return stepsBack === 0 ? claimedItems[0] : finishedItems[stepsBack - 1];
}

export function getNextItem(flow: Flow): OpenItem | undefined {
  return flow.stepsBack === 0 ? flow.claimedItems[1] : getCurrentItem({ ...flow, stepsBack: flow.stepsBack - 1 });
}

/** Near the end of a shared queue, an item held ahead would leave someone else with nothing to do. */
function wantedClaimCount({
  shared,
  availability,
  lookAhead,
}: Pick<Flow, 'shared' | 'availability' | 'lookAhead'>): number {
  if (!availability) return 1;
  const fairShare = shared ? Math.floor((availability.available - 1) / (availability.other_annotators + 1)) : Infinity;
  return fairShare < LEAST_AHEAD ? 1 : 1 + Math.min(lookAhead, fairShare);
}

/**
 * The items ahead must last for two requests, since one may have just left when the next item is finished. So the number
 * follows how many were finished while the last request was on its way. It grows at once, and shrinks slowly.
 */
function adjustLookAhead(lookAhead: number, finishedMeanwhile: number): number {
  return Math.min(Math.max(LEAST_AHEAD + 2 * finishedMeanwhile, lookAhead - 1), MOST_AHEAD);
}

/**
 * `unsent` are the items in the outbox. The items already claimed are excluded, so that their calls are not sent again.
 * A page's first request asks for the item that it showed before a reload.
 */
export function claimRequest(
  flow: Flow,
  unsent: string[],
  shownBefore: string | undefined,
): { count: number; exclude: string[]; reclaim: string[] } {
  const held = flow.claimedItems.map(getItemId);
  return {
    count: Math.max(0, wantedClaimCount(flow) - held.length),
    exclude: [...new Set([...held, ...unsent])],
    reclaim: !flow.availability && shownBefore ? [shownBefore] : held.slice(0, limits.claimsAtOnce),
  };
}

export function reduceFlow(flow: Flow, event: FlowEvent): Flow {
  switch (event.type) {
    case 'needed':
      return { ...flow, need: flow.need === 'more' ? 'more' : event.need };
    case 'asked':
      return { ...flow, need: undefined, pendingRequest: { need: flow.need ?? 'more', finished: [] } };
    case 'claimed':
      return withClaims(flow, event);
    case 'claim-failed':
      return { ...flow, pendingRequest: undefined, failure: event.reason };
    case 'finished':
      return withFinished(flow, event.openItem, event.work);
    case 'finished-in-other-tab':
      return withFinishedInOtherTab(flow, event.itemId, event.work);
    case 'discarded':
      return withDiscarded(flow, event.itemId);
    case 'passed':
      return flow.lostClaim ? withoutItem(flow, flow.lostClaim.item_id) : flow;
    case 'went':
      return { ...flow, stepsBack: Math.max(0, event.stepsBack), showsPractice: false };
    case 'read-older': {
      const finishedItems = [...flow.finishedItems, ...without(event.openItems, flow.finishedItems.map(getItemId))];
      return {
        ...flow,
        finishedItems,
        stepsBack:
          finishedItems.length > flow.finishedItems.length
            ? flow.stepsBack
            : Math.min(flow.stepsBack, finishedItems.length),
      };
    }
  }
}

function withClaims(
  flow: Flow,
  { claims, lost, availability, allSaved }: Extract<FlowEvent, { type: 'claimed' }>,
): Flow {
  const finished = flow.pendingRequest?.finished ?? [];
  const findLostClaim = (openItem: OpenItem): LostClaim | undefined =>
    lost.find(({ item_id }) => item_id === getItemId(openItem));
  // The item on screen stays even if it is lost: swapping it would put the next key on an item that nobody has read.
  const kept = flow.claimedItems.filter((openItem, at) => at === 0 || !findLostClaim(openItem));
  const fresh = without(claims, [...kept.map(getItemId), ...finished]).map((claim) =>
    claim.work ? { ...claim, work: { ...claim.work, rubric_version: availability.rubric_version } } : claim,
  );
  const claimedItems = [...kept, ...fresh];
  const lookAhead = adjustLookAhead(flow.lookAhead, finished.length);
  const wanted = wantedClaimCount({ ...flow, availability, lookAhead });
  const short = claimedItems.length < wanted && availability.available > 0;
  const changed = kept.length < flow.claimedItems.length || wanted > wantedClaimCount(flow);
  const exact = allSaved && finished.length === 0;
  // Until it has every submission, the server still counts the follow-ups that were just answered.
  const isRecount = exact || availability.rubric_version !== flow.availability?.rubric_version;
  const followUps = isRecount ? availability.follow_ups : Math.min(availability.follow_ups, flow.followUps);
  return {
    ...flow,
    claimedItems,
    lookAhead,
    followUps: Math.max(followUps, fresh.filter(({ ask }) => ask).length),
    lostClaim: kept[0] && findLostClaim(kept[0]),
    availability,
    pendingRequest: undefined,
    failure: undefined,
    need: flow.need ?? (short && changed ? 'more' : undefined),
    completedByMe: Math.max(availability.completed_by_me, exact ? 0 : flow.completedByMe),
  };
}

/** Removes an item from the claimed ones, and from the response that is in flight. */
function withoutItem(flow: Flow, id: string): Flow {
  return {
    ...flow,
    claimedItems: without(flow.claimedItems, [id]),
    lostClaim: flow.lostClaim?.item_id === id ? undefined : flow.lostClaim,
    need: 'more',
    pendingRequest: flow.pendingRequest && { ...flow.pendingRequest, finished: [...flow.pendingRequest.finished, id] },
  };
}

/** Skipping a follow-up leaves the earlier completion as it is, under the skip's id. */
export function withFollowUp(earlier: OwnWork | undefined, work: OwnWork): OwnWork {
  return earlier && work.annotation_state === 'skipped' ? { ...earlier, submission_id: work.submission_id } : work;
}

function withFinished(flow: Flow, openItem: OpenItem, work: OwnWork): Flow {
  const id = getItemId(openItem);
  const done = { ...openItem, work: openItem.ask ? withFollowUp(openItem.work, work) : work };
  const before = openItem.work ?? flow.finishedItems.find((other) => getItemId(other) === id)?.work;
  const isFirstCompletion = work.annotation_state === 'completed' && before?.annotation_state !== 'completed';
  const isRevision = flow.stepsBack > 0 && openItem === getCurrentItem(flow);
  const showsPractice = openItem.practice && isFirstCompletion && !isRevision;
  return {
    ...withoutItem(flow, id),
    showsPractice,
    finishedItems: isRevision
      ? flow.finishedItems.map((other) => (other === openItem ? done : other))
      : [done, ...without(flow.finishedItems, [id])].slice(0, PAST_KEPT),
    stepsBack: isRevision ? flow.stepsBack - 1 : Number(showsPractice === true),
    completedByMe: flow.completedByMe + (isFirstCompletion ? 1 : 0),
    followUps: Math.max(0, flow.followUps - (openItem.ask && !isRevision ? 1 : 0)),
  };
}

/** A tab that has gone back stays on the item that it shows. */
function withFinishedInOtherTab(flow: Flow, id: string, work: OwnWork): Flow {
  const held = flow.claimedItems.find((openItem) => getItemId(openItem) === id);
  if (held && flow.stepsBack === 0) return withFinished(flow, held, work);
  const finishedItems = flow.finishedItems.map((openItem) =>
    getItemId(openItem) === id ? { ...openItem, work } : openItem,
  );
  if (!held || finishedItems.some((openItem) => getItemId(openItem) === id))
    return { ...withoutItem(flow, id), finishedItems };
  return {
    ...withoutItem(flow, id),
    finishedItems: [{ ...held, work }, ...finishedItems],
    stepsBack: flow.stepsBack + 1,
  };
}

/** Forgets an item whose submission was discarded, and the older items. Going back reads them from the server again. */
function withDiscarded(flow: Flow, id: string): Flow {
  const at = flow.finishedItems.findIndex((openItem) => getItemId(openItem) === id);
  return { ...flow, finishedItems: at < 0 ? flow.finishedItems : flow.finishedItems.slice(0, at), need: 'more' };
}

export function getItemId({ item }: OpenItem): string {
  return item.id;
}

function without(openItems: OpenItem[], ids: string[]): OpenItem[] {
  return openItems.filter((openItem) => !ids.includes(getItemId(openItem)));
}
