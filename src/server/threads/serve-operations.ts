import { isGeneratorObject } from 'node:util/types';
import { parentPort } from 'node:worker_threads';
import { parseJson, stringifyJson } from '../../domain/json/json-text.ts';
import { getErrorMessage, Refusal } from '../../domain/refusal.ts';
import type { WorkerRequest, WorkerResponse } from './messages.ts';

/** Each operation takes the thread's own context, and then JSON arguments. */
export type Operations<Context> = Record<string, (context: Context, ...args: never[]) => unknown>;

function isAsyncGenerator(value: unknown): value is AsyncGenerator {
  return isGeneratorObject(value);
}

/** Call this in a worker thread to handle the requests of a `WorkerPool`. */
export function serveOperations<Context>(operations: Operations<Context>, context: Context): void {
  const generators = new Map<number, AsyncGenerator>();
  const runRequest = async (request: WorkerRequest): Promise<unknown> => {
    if ('step' in request) {
      const generator = generators.get(request.id);
      if (request.step === 'return') generators.delete(request.id);
      return (await generator?.[request.step](undefined))?.value;
    }
    // The pool's types have matched the arguments to the operation.
    const result = await operations[request.operation]?.(context, ...(request.args as never[]));
    return isAsyncGenerator(result) ? void generators.set(request.id, result) : result;
  };
  const handleRequest = async (request: WorkerRequest): Promise<WorkerResponse> => {
    const { id } = request;
    try {
      return { id, result: await runRequest(request) };
    } catch (error) {
      const refusal = error instanceof Refusal ? { status: error.status, details: error.details } : {};
      const stack = error instanceof Error ? error.stack : undefined;
      return { id, failure: { message: getErrorMessage(error), stack, ...refusal } };
    }
  };
  parentPort?.on('message', (text: string) => {
    // Only the pool writes to this port.
    void handleRequest(parseJson(text) as unknown as WorkerRequest).then((response) =>
      parentPort?.postMessage(ArrayBuffer.isView(response.result) ? response : stringifyJson(response)),
    );
  });
}
