const RECENT_MS = 2000;
const FEWEST_CALLERS = 10;
const LONGEST_WAIT_MS = 900;

/**
 * A statement costs ClickHouse almost as much for one row as for fifty. So while many people are at work, their claims
 * and submits are held for a moment and then start together. With few people nobody waits, and the wait
 * ends as soon as everyone who is at work has arrived.
 */
export class RequestGatherer {
  /** The oldest comes first. */
  readonly #lastSeen = new Map<string, number>();
  readonly #waitingCallers = new Set<string>();
  #waiting: (() => void)[] = [];
  #timer: NodeJS.Timeout | undefined;

  wait(caller: string): Promise<void> {
    const now = performance.now();
    this.#lastSeen.delete(caller);
    this.#lastSeen.set(caller, now);
    for (const [other, seenAt] of this.#lastSeen) {
      if (seenAt > now - RECENT_MS) break;
      this.#lastSeen.delete(other);
    }
    return new Promise((resolve) => {
      this.#waiting.push(resolve);
      const { size } = this.#lastSeen;
      if (this.#waitingCallers.add(caller).size >= size || size < FEWEST_CALLERS) this.#release();
      else this.#timer ??= setTimeout(() => this.#release(), LONGEST_WAIT_MS);
    });
  }

  #release(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#waitingCallers.clear();
    for (const resolve of this.#waiting.splice(0)) resolve();
  }
}
