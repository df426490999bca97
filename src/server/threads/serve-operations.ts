import { isGeneratorObject } from 'node:util/types';
import { parentPort } from 'node:worker_threads';
import { parseJson, stringifyJson } from '../../domain/json/json-text.ts';
import { messageOf, Refusal } from '../../domain/refusal.ts';
import type { Order, Outcome } from './messages.ts';

/** Functions that take a thread's own context, then JSON arguments. */
export type Operations<Context> = Record<string, (context: Context, ...args: never[]) => unknown>;

function isAsyncGenerator(value: unknown): value is AsyncGenerator {
  return isGeneratorObject(value);
}

/** In a worker thread: answers a `WorkerPool`'s orders. */
export function serveOperations<Context>(operations: Operations<Context>, context: Context): void {
  const generators = new Map<number, AsyncGenerator>();
  const resultOf = async (order: Order): Promise<unknown> => {
    if ('step' in order) {
      const generator = generators.get(order.id);
      if (order.step === 'return') generators.delete(order.id);
      return (await generator?.[order.step](undefined))?.value;
    }
    // The pool's types have matched the arguments to the operation.
    const result = await operations[order.operation]?.(context, ...(order.args as never[]));
    return isAsyncGenerator(result) ? void generators.set(order.id, result) : result;
  };
  const carryOut = async (order: Order): Promise<Outcome> => {
    const { id } = order;
    try {
      return { id, result: await resultOf(order) };
    } catch (error) {
      const refusal = error instanceof Refusal ? { status: error.status, details: error.details } : {};
      const stack = error instanceof Error ? error.stack : undefined;
      return { id, failure: { message: messageOf(error), stack, ...refusal } };
    }
  };
  parentPort?.on('message', (text: string) => {
    // Only the pool writes to this port.
    void carryOut(parseJson(text) as unknown as Order).then((outcome) =>
      parentPort?.postMessage(ArrayBuffer.isView(outcome.result) ? outcome : stringifyJson(outcome)),
    );
  });
}
