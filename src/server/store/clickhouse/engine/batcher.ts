import { setImmediate } from 'node:timers/promises';
import { groupBy } from '../../../../domain/group-by.ts';

/** Serves many inputs with few statements, and returns a function that picks each input's result. */
export type BatchOperation<Db, Input, Output> = (db: Db, inputs: Input[]) => Promise<(input: Input) => Output>;

interface Waiter {
  input: never;
  resolve(output: unknown): void;
  reject(error: unknown): void;
}

const MOST_IN_A_BATCH = 500;

/**
 * Gathers small statements that requests ask for at the same time. One batch is in flight, and a request joins only a
 * batch that starts after it has asked, so it reads everything that was written before. All are answered together, so
 * that requests which are in step stay in step.
 */
export class Batcher<Db> {
  #waiting: (Waiter & { operation: BatchOperation<Db, never, unknown> })[] = [];
  #isRunning = false;

  constructor(private readonly db: Db) {}

  add<Input, Output>(operation: BatchOperation<Db, Input, Output>, input: Input): Promise<Output> {
    if (!this.#isRunning) void this.#run();
    // The cast is safe, because an operation gets only the inputs that were added with it.
    return new Promise((resolve, reject) =>
      this.#waiting.push({
        operation,
        input: input as never,
        resolve,
        reject,
      }),
    );
  }

  async #run(): Promise<void> {
    this.#isRunning = true;
    do {
      await setImmediate();
      const groups = [...groupBy(this.#waiting.splice(0, MOST_IN_A_BATCH), ({ operation }) => operation)];
      const results = await Promise.allSettled(
        groups.map(async ([operation, waiters]) => {
          const pick = await operation(
            this.db,
            waiters.map(({ input }) => input),
          );
          return waiters.map(({ input }) => pick(input));
        }),
      );
      for (const [at, result] of results.entries()) {
        groups[at]?.[1].forEach((waiter, index) =>
          result.status === 'fulfilled' ? waiter.resolve(result.value[index]) : waiter.reject(result.reason),
        );
      }
    } while (this.#waiting.length > 0);
    this.#isRunning = false;
  }
}
