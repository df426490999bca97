import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';

/** After someone else's write, the database counts as contended for this long. */
const CONTENTION_MS = 250;
/** Each commit writes the indexes' pages again, so longer steps are faster. Only the first other writer waits for one. */
const STEP_MS = { alone: 16, contended: 1 };
const MIN_REST_MS = 15;
const MAX_REST_MS = 100;

/**
 * Paces long work, so that it shares the lock, the disk and the cores with annotators. It runs at full speed while
 * nobody else is writing.
 */
export class WorkPacer {
  #seen: number;
  #contendedUntil = 0;
  #rested = performance.now();

  constructor(
    /** Returns a number that changes whenever others write. */
    private readonly writes: () => number,
    /** While others are writing, the work rests this many times as long as it has run. */
    private readonly restFactor: number,
  ) {
    this.#seen = writes();
  }

  /** One transaction may run for this long. */
  get stepMs(): number {
    return this.#contended() ? STEP_MS.contended : STEP_MS.alone;
  }

  /**
   * Call this between steps. Rests that are too short for a timer are added up for later, unless the rest is `needed`.
   */
  async rest({ needed = false } = {}): Promise<void> {
    if (!this.#contended()) this.#rested = performance.now();
    const owed = (performance.now() - this.#rested) * this.restFactor;
    if (!needed && owed < MIN_REST_MS) return nextTurn();
    await sleep(Math.min(owed, MAX_REST_MS));
    this.#rested = performance.now();
  }

  #contended(): boolean {
    const writes = this.writes();
    if (writes !== this.#seen) this.#contendedUntil = performance.now() + CONTENTION_MS;
    this.#seen = writes;
    return performance.now() < this.#contendedUntil;
  }
}
