import type { Worker } from 'node:worker_threads';
import { parseJson, stringifyJson } from '../../domain/json/json-text.ts';
import { Refusal } from '../../domain/refusal.ts';
import type { WorkerRequest, WorkerResponse } from './messages.ts';

/** This wraps a worker thread that runs `serveOperations`. */
export class Thread {
  /** This is set once the thread can take no more requests. */
  failure: Error | undefined;
  readonly #waiting = new Map<number, { resolve: (result: unknown) => void; reject: (error: Error) => void }>();

  constructor(private readonly worker: Worker) {
    worker.on('error', (error) => this.#fail(error));
    worker.on('exit', () => this.#fail(interrupted()));
    worker.on('message', (message: string | WorkerResponse) =>
      // Only `serveOperations` writes to this port.
      this.#settle(typeof message === 'string' ? (parseJson(message) as unknown as WorkerResponse) : message),
    );
  }

  send(request: WorkerRequest): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (this.failure) throw this.failure;
      this.#waiting.set(request.id, { resolve, reject });
      this.worker.postMessage(stringifyJson(request));
    });
  }

  async end(): Promise<void> {
    this.#fail(interrupted());
    await this.worker.terminate();
  }

  #settle({ id, result, failure }: WorkerResponse): void {
    const request = this.#waiting.get(id);
    this.#waiting.delete(id);
    if (!failure) request?.resolve(result);
    else if (failure.status) request?.reject(new Refusal(failure.status, failure.message, failure.details));
    else request?.reject(Object.assign(new Error(failure.message), { stack: failure.stack }));
  }

  #fail(error: Error): void {
    this.failure ??= error;
    for (const { reject } of this.#waiting.values()) reject(error);
    this.#waiting.clear();
  }
}

function interrupted(): Refusal {
  return new Refusal(503, 'The work was interrupted; try again.');
}
