/** A failed request. Its message can be shown to the user. */
export class ApiError extends Error {
  override readonly name = 'ApiError';

  constructor(
    /** The HTTP status, or 0 if no usable response came. */
    readonly status: number,
    reason: string,
    /** The whole body of a refusal, such as the `scorer_ref` of an invalid answer. */
    readonly details: Record<string, unknown> = {},
    /** Set if the response was not in Heddle's format, and so came from an intermediary such as a proxy. */
    readonly fromProxy = false,
  ) {
    super(reason);
  }

  /** Whether the same request may succeed later. */
  get isTransient(): boolean {
    return this.fromProxy || this.status === 0 || this.status === 408 || this.status === 429 || this.status >= 500;
  }
}
