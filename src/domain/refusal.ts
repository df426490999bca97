export type RefusalStatus = 400 | 401 | 403 | 404 | 409 | 413 | 415 | 422 | 429 | 500 | 503 | 507;

/** A request that Heddle turns down. The message is one sentence for a person, and names the cause. */
export class Refusal extends Error {
  override readonly name = 'Refusal';

  constructor(
    readonly status: RefusalStatus,
    reason: string,
    /** These fields are sent beside `reason` in the response body. */
    readonly details: Record<string, unknown> = {},
  ) {
    super(reason);
  }
}

export function getErrorMessage(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
