import { Refusal } from '../../../domain/refusal.ts';

const FREE_TRIES = 5;
const FIRST_WAIT_MS = 15_000;
const LONGEST_WAIT_MS = 15 * 60_000;
const FORGOTTEN_AFTER_MS = 24 * 3_600_000;

/** Slows the guessing of each account's password: after a few tries, every further one doubles a wait. */
export class LoginThrottle {
  /** The entries are in the order of their last tries. */
  readonly #tries = new Map<string, { count: number; at: number }>();

  /** A try counts from its start, so that sending many at once gains nothing. */
  begin(key: string, now: number): void {
    for (const [other, { at }] of this.#tries) {
      if (now - at < FORGOTTEN_AFTER_MS) break;
      this.#tries.delete(other);
    }
    const { count = 0, at = now } = this.#tries.get(key) ?? {};
    const wait = count < FREE_TRIES ? 0 : Math.min(FIRST_WAIT_MS * 2 ** (count - FREE_TRIES), LONGEST_WAIT_MS);
    const seconds = Math.ceil((at + wait - now) / 1000);
    if (wait > 0 && seconds > 0) throw new Refusal(429, `Too many wrong passwords; try again in ${seconds} seconds.`);
    this.#tries.delete(key);
    this.#tries.set(key, { count: count + 1, at: now });
  }

  succeeded(key: string): void {
    this.#tries.delete(key);
  }
}
