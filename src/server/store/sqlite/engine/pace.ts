import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';

/** For how long after another's write long work takes itself to be in company. */
const CONTENTION_MS = 250;
const STEP_MS = { alone: 4, contended: 1 };
const MIN_REST_MS = 15;
const MAX_REST_MS = 100;

/** How long work shares the lock, the disk and the cores with annotators. It hurries while nobody else is writing. */
export class WorkPacer {
  #seen: number;
  #contendedUntil = 0;
  #rested = performance.now();

  constructor(
    /** Answers a number that changes whenever others write. */
    private readonly writes: () => number,
    /** In company, it rests this many times as long as it has worked. */
    private readonly restFactor: number,
  ) {
    this.#seen = writes();
  }

  /** For how long one transaction may go on. */
  get stepMs(): number {
    return this.#contended() ? STEP_MS.contended : STEP_MS.alone;
  }

  /** Comes between steps. Rests that would be shorter than a timer can measure are saved up, unless one is `needed`. */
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
