import type { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import type { ImportEvent, ImportOptions, ImportReport } from '../../../domain/contract/imports.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { startWorker } from '../../threads/start-worker.ts';
import { WorkerPool } from '../../threads/worker-pool.ts';
import type { Context } from '../context.ts';
import { SharedImportProgress } from './shared-progress.ts';
import { withTemporaryCopy } from './temporary-copy.ts';
import type { ImportThread, threadOperations } from './thread-operations.ts';

const PROGRESS_EVERY_MS = 250;

type Upload = ImportOptions & { file: Readable };

export function importUpload(context: Context, upload: Upload): Promise<ImportReport> {
  return importOnThread(context, upload, new SharedImportProgress());
}

/**
 * The import stops when its events are no longer read. The regular progress lines also keep a proxy from timing out.
 */
export async function* streamUpload(context: Context, upload: Upload): AsyncGenerator<ImportEvent[]> {
  const sharedProgress = new SharedImportProgress();
  let arrive = (): void => undefined;
  const arrived = new Promise<void>((resolve) => (arrive = resolve));
  const outcome = importOnThread(context, upload, sharedProgress, arrive).then(
    (report): ImportEvent => ({ report }),
    (error: unknown) => refusalEvent(context, error),
  );
  try {
    // Browsers do not read a response while they are still sending.
    let last = await Promise.race([outcome, arrived]);
    while (!last) {
      yield [{ progress: sharedProgress.progress() }];
      last = await Promise.race([outcome, sleep(PROGRESS_EVERY_MS)]);
    }
    yield [last];
  } finally {
    sharedProgress.stop();
  }
}

function refusalEvent({ log }: Context, error: unknown): ImportEvent {
  const refusal = error instanceof Refusal ? error : new Refusal(500, 'The import failed; the log has the cause.');
  if (refusal.status >= 500) log.error({ err: error }, 'import failed');
  return { status: refusal.status, refusal: { ...refusal.details, reason: refusal.message } };
}

/** The import gets a thread of its own, so that annotators do not wait for it and its memory is freed afterwards. */
async function importOnThread(
  { store, user, shutdownSignal }: Context,
  { file, ...options }: Upload,
  { shared }: SharedImportProgress,
  onUploaded?: () => void,
): Promise<ImportReport> {
  const workerData: ImportThread = { location: store.location, shared };
  const thread = new WorkerPool<typeof threadOperations>(
    () => startWorker('worker', import.meta.url, { workerData }),
    1,
  );
  // The rows of an interrupted import stay hidden, and the project's next import deletes them.
  const interrupt = (): void => void thread.close();
  shutdownSignal?.addEventListener('abort', interrupt);
  try {
    thread.warmUp();
    return await withTemporaryCopy(file, (path) => {
      onUploaded?.();
      return thread.run('importFile', user, path, options);
    });
  } finally {
    shutdownSignal?.removeEventListener('abort', interrupt);
    await thread.close();
  }
}
