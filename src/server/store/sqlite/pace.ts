import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';

/** For how long after another's write long work takes itself to be in company. */
const COMPANY_MS = 250;
const STEP_MS = { alone: 4, inCompany: 1 };
/** In company, it rests this many times as long as it has worked. */
const REST_FACTOR = 3;
const LONGEST_REST_MS = 100;

/** How long work shares the lock, the disk and the cores with annotators. It hurries while nobody else is writing. */
export class Pace {
  #seen: number;
  #companyUntil = 0;
  #rested = performance.now();

  /** `writes` answers a number that changes whenever others write. */
  constructor(private readonly writes: () => number) {
    this.#seen = writes();
  }

  /** For how long one transaction may go on. */
  get stepMs(): number {
    return this.#inCompany() ? STEP_MS.inCompany : STEP_MS.alone;
  }

  async rest(leastMs = 0): Promise<void> {
    const owed = this.#inCompany() ? (performance.now() - this.#rested) * REST_FACTOR : 0;
    const ms = Math.min(Math.max(owed, leastMs), LONGEST_REST_MS);
    await (ms > 0 ? sleep(ms) : nextTurn());
    this.#rested = performance.now();
  }

  #inCompany(): boolean {
    const writes = this.writes();
    if (writes !== this.#seen) this.#companyUntil = performance.now() + COMPANY_MS;
    this.#seen = writes;
    return performance.now() < this.#companyUntil;
  }
}
