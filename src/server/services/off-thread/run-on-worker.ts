import type { Store } from '../../store/store.ts';
import { startWorker } from '../../threads/start-worker.ts';
import { type OperationArguments, type OperationResult, WorkerPool } from '../../threads/worker-pool.ts';
import type { Services } from '../context.ts';
import { type FileHead, threadOperations } from './thread-operations.ts';

type Operations = typeof threadOperations;

const pools = new WeakMap<Store, WorkerPool<Operations>>();

/**
 * Runs an operation on a worker thread that has its own store, so that annotators do not wait. Without threads, it runs
 * on the calling thread.
 */
export function runOnWorker<Name extends keyof Operations>(
  services: Services,
  name: Name,
  ...args: OperationArguments<Operations[Name]>
): Promise<OperationResult<Operations[Name]>> {
  if (services.threads > 0) return getWorkerPool(services).run(name, ...args);
  // The name picks the operation, and so its arguments; TypeScript cannot follow that through the generic.
  const operation = threadOperations[name] as (...all: unknown[]) => Promise<OperationResult<Operations[Name]>>;
  return operation(services, ...args);
}

/** Works like `runOnWorker` for an exported file, which is written only as fast as it is read. */
export async function exportOnWorker<Name extends 'exportCalls' | 'exportQueue'>(
  services: Services,
  name: Name,
  ...args: OperationArguments<Operations[Name]>
): Promise<FileHead & { chunks: AsyncIterable<Uint8Array> }> {
  const pieces =
    services.threads > 0 ? getWorkerPool(services).stream(name, ...args) : await runOnWorker(services, name, ...args);
  // The first piece has the file's name and type, and all the others are bytes.
  return { ...((await pieces.next()).value as FileHead), chunks: pieces as AsyncIterable<Uint8Array> };
}

function getWorkerPool({ store, shutdownSignal }: Services): WorkerPool<Operations> {
  const known = pools.get(store);
  if (known) return known;
  const pool = new WorkerPool<Operations>(
    () => startWorker('worker', import.meta.url, { workerData: store.location }),
    1,
  );
  shutdownSignal?.addEventListener('abort', () => void pool.close());
  pools.set(store, pool);
  return pool;
}
