const MAX_REMEMBERED = 10_000;

/**
 * Remembers the claim requests that closing pages have recently cancelled, because such a request may arrive after its
 * cancellation. Each server has its own list, so a late request that reaches another server holds its items until the
 * claims expire.
 */
export class CancelledClaims {
  /** The oldest request comes first. */
  readonly #requests = new Set<string>();

  add(userId: string, requestId: string): void {
    this.#requests.add(`${userId} ${requestId}`);
    const [oldest] = this.#requests;
    if (oldest !== undefined && this.#requests.size > MAX_REMEMBERED) this.#requests.delete(oldest);
  }

  has(userId: string, requestId: string | undefined): boolean {
    return requestId !== undefined && this.#requests.has(`${userId} ${requestId}`);
  }
}
