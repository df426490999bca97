import { getErrorMessage } from '../../domain/refusal.ts';
import { ApiError } from '../api/api-error.ts';
import { type Entry, isWaiting, subjectKey } from './entry.ts';
import type { Outbox } from './outbox.ts';
import { type SavingApi, sendEntry } from './send-entry.ts';

const FIRST_RETRY_MS = 500;
const LONGEST_RETRY_MS = 5000;
/** How often to resend work that was refused for a possibly temporary reason, such as lost access. */
const REFUSED_RETRY_MS = 10_000;
/**
 * One server error may be caused by its entry. This many in one round suggest that the server is failing, and end the
 * round.
 */
const FAILURES_PER_ROUND = 3;
/** Work that has failed this many times is sent after the rest, so that it cannot block them forever. */
const FAILURES_BEFORE_YIELDING = 10;

/** Runs `task` later, and returns a function that cancels it. */
export type Schedule = (task: () => void, milliseconds: number) => () => void;

const withTimer: Schedule = (task, milliseconds) => {
  const timer = setTimeout(task, milliseconds);
  return () => clearTimeout(timer);
};

/** Sends an outbox's entries until the server has answered each. Entries with the same subject are sent in order. */
export class Delivery {
  #api: SavingApi | undefined;
  #rounds: Promise<void> = Promise.resolve();
  #roundIsQueued = false;
  #failedRounds = 0;
  /** The ids of the refused entries to resend in the next round. */
  readonly #toOffer = new Set<string>();
  #offersAll = false;
  /** The number of consecutive failed attempts, by subject. */
  readonly #failures = new Map<string, number>();
  #cancelRetry: (() => void) | undefined;
  #offerIsScheduled = false;

  constructor(
    private readonly outbox: Outbox,
    private readonly schedule: Schedule = withTimer,
  ) {
    let known = new Set<string>();
    // Every tab sends any new waiting entry, since the tab that added it may close. This includes entries whose
    // conflict was resolved.
    outbox.subscribe(() => {
      const waiting = outbox.state.entries.filter(isWaiting).map(({ id }) => id);
      const hasNews =
        waiting.some((id) => !known.has(id)) || (waiting.length === 0 && this.#failedRounds > 0 && known.size > 0);
      known = new Set(waiting);
      if (hasNews) void this.deliver();
      else if (outbox.needsRefresh) this.#cancelRetry ??= schedule(() => void this.deliver(), LONGEST_RETRY_MS);
    });
  }

  /** Delivers through `api` until the returned function is called. While disconnected, entries wait. */
  connect(api: SavingApi): () => void {
    this.#api = api;
    void this.retryAll();
    return () => (this.#api = undefined);
  }

  /** Delivers all entries, including refused ones. Call it when the reason for a refusal may have gone. */
  retryAll(): Promise<void> {
    this.#offersAll = true;
    return this.deliver();
  }

  deliver(): Promise<void> {
    if (this.#roundIsQueued) return this.#rounds;
    this.#roundIsQueued = true;
    this.#rounds = this.#rounds.then(async () => {
      let round: Promise<void> | undefined;
      const start = (): Promise<void> => (round ??= this.#round());
      // The lock only avoids duplicate requests, so a round that cannot get it runs without it.
      await this.outbox.storage.exclusively(start).catch(() => undefined);
      await start().catch((error: unknown) => this.#endRound(getErrorMessage(error)));
    });
    return this.#rounds;
  }

  async #round(): Promise<void> {
    // What is added during the refresh is sent in this round.
    await this.outbox.refresh().finally(() => (this.#roundIsQueued = false));
    if (this.#offersAll) this.#offer(() => true);
    this.#offersAll = false;
    const failed = new Set<string>();
    let delayReason: string | undefined;
    for (let entry = this.#next(failed); entry; entry = this.#next(failed)) {
      if (!this.#api) return this.outbox.setDelayReason('It is sent when you log in.');
      const subject = subjectKey(entry);
      const error = await this.#send(this.#api, entry);
      if (!error) {
        this.#failures.delete(subject);
        continue;
      }
      delayReason = error.message;
      failed.add(subject);
      this.#failures.set(subject, (this.#failures.get(subject) ?? 0) + 1);
      if ([0, 401, 429].includes(error.status) || failed.size === FAILURES_PER_ROUND) break;
    }
    this.#endRound(delayReason);
  }

  #offer(isDue: (invalid: boolean) => boolean): void {
    for (const { id, status } of this.outbox.state.entries) {
      if (status.state === 'refused' && isDue(status.invalid)) this.#toOffer.add(id);
    }
  }

  #next(failed: Set<string>): Entry | undefined {
    const failures = (entry: Entry): number =>
      Math.floor((this.#failures.get(subjectKey(entry)) ?? 0) / FAILURES_BEFORE_YIELDING);
    return this.outbox.state.entries
      .filter(({ id, status }) => status.state === 'waiting' || (status.state === 'refused' && this.#toOffer.has(id)))
      .filter((entry) => !failed.has(subjectKey(entry)))
      .reduce<Entry | undefined>(
        (best, entry) => (best && failures(best) <= failures(entry) ? best : entry),
        undefined,
      );
  }

  /** Resolves to the error if the entry has to be sent again. */
  async #send(api: SavingApi, entry: Entry): Promise<ApiError | undefined> {
    try {
      const outcome = await sendEntry(api, entry);
      if (outcome.state === 'extra' || outcome.state === 'conflict')
        await this.outbox.update({ ...entry, status: outcome });
      else await (outcome.state === 'saved' ? this.outbox.remove(entry) : this.outbox.discard(entry));
    } catch (cause) {
      const error = cause instanceof ApiError ? cause : new ApiError(0, getErrorMessage(cause));
      if (error.isTransient || error.status === 401) return error;
      const invalid = ![403, 404].includes(error.status) && error.details.error_code !== 'NO_SUCH_ITEM';
      await this.outbox.update({ ...entry, status: { state: 'refused', reason: error.message, invalid } });
    }
    this.#toOffer.delete(entry.id);
    return undefined;
  }

  #endRound(delayReason: string | undefined): void {
    this.#failedRounds = delayReason === undefined && !this.outbox.needsRefresh ? 0 : this.#failedRounds + 1;
    this.outbox.setDelayReason(delayReason);
    this.#cancelRetry?.();
    const wait = Math.min(FIRST_RETRY_MS * 2 ** (this.#failedRounds - 1), LONGEST_RETRY_MS);
    this.#cancelRetry = this.#failedRounds > 0 ? this.schedule(() => void this.deliver(), wait) : undefined;

    if (!this.outbox.state.entries.some(({ status }) => status.state === 'refused' && !status.invalid)) return;
    if (this.#offerIsScheduled) return;
    this.#offerIsScheduled = true;
    this.schedule(() => {
      this.#offerIsScheduled = false;
      this.#offer((invalid) => !invalid);
      void this.deliver();
    }, REFUSED_RETRY_MS);
  }
}
