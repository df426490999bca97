import type { Worker } from 'node:worker_threads';
import type { Operations } from './serve-operations.ts';
import { Thread } from './thread.ts';

export type OperationArguments<F> = F extends (context: never, ...args: infer Args) => unknown ? Args : never;
export type OperationResult<F> = F extends (...args: never[]) => infer Result ? Awaited<Result> : never;
type OperationYield<F> = OperationResult<F> extends AsyncGenerator<infer Value> ? Value : never;

interface PooledThread {
  thread: Thread;
  jobs: number;
  idle?: NodeJS.Timeout;
}

/** After this long without work a thread ends, which gives its memory back. */
const IDLE_MS = 5000;

/**
 * Runs operations on up to `size` threads, which start when first needed. A thread that dies is replaced. The casts are
 * safe, because a thread returns the result of the named operation.
 */
export class WorkerPool<Offered extends Operations<never>> {
  #members: PooledThread[] = [];
  #lastId = 0;

  constructor(
    private readonly start: () => Worker,
    private readonly size: number,
  ) {}

  async run<Name extends keyof Offered & string>(
    operation: Name,
    ...args: OperationArguments<Offered[Name]>
  ): Promise<OperationResult<Offered[Name]>> {
    const member = this.#acquire();
    try {
      return (await member.thread.send({ id: ++this.#lastId, operation, args })) as OperationResult<Offered[Name]>;
    } finally {
      this.#release(member);
    }
  }

  /** Runs a generator, which advances only as its values are read. */
  async *stream<Name extends keyof Offered & string>(
    operation: Name,
    ...args: OperationArguments<Offered[Name]>
  ): AsyncGenerator<OperationYield<Offered[Name]>> {
    const member = this.#acquire();
    const { thread } = member;
    const id = ++this.#lastId;
    const next = (): Promise<unknown> => thread.send({ id, step: 'next' });
    try {
      await thread.send({ id, operation, args });
      for (let value = await next(); value !== undefined; value = await next())
        yield value as OperationYield<Offered[Name]>;
    } finally {
      await thread.send({ id, step: 'return' }).catch(() => undefined);
      this.#release(member);
    }
  }

  /** Starts a thread now, so that it has loaded by the time that its work comes. */
  warmUp(): void {
    this.#release(this.#acquire());
  }

  async close(): Promise<void> {
    await Promise.all(this.#members.map(({ thread }) => thread.end()));
  }

  #acquire(): PooledThread {
    this.#members = this.#members.filter(({ thread }) => !thread.failure);
    let [member] = this.#members.toSorted((a, b) => a.jobs - b.jobs);
    if (!member || (member.jobs > 0 && this.#members.length < this.size)) {
      member = { thread: new Thread(this.start()), jobs: 0 };
      this.#members.push(member);
    }
    clearTimeout(member.idle);
    member.jobs++;
    return member;
  }

  #release(member: PooledThread): void {
    if (--member.jobs === 0) member.idle = setTimeout(() => void member.thread.end(), IDLE_MS).unref();
  }
}
