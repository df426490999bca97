/** A request that failed. The message is fit to show. */
export class ApiError extends Error {
  override readonly name = 'ApiError';

  constructor(
    /** 0 if no usable answer came. */
    readonly status: number,
    reason: string,
    /** The whole body of a refusal, such as the `scorer_ref` of an invalid answer. */
    readonly details: Record<string, unknown> = {},
    /** The answer was not in Heddle's shape, so it came from something between, such as a proxy. */
    readonly foreign = false,
  ) {
    super(reason);
  }

  /** Whether the same request may succeed later. */
  get passing(): boolean {
    return this.foreign || this.status === 0 || this.status === 408 || this.status === 429 || this.status >= 500;
  }
}
