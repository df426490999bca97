import { setImmediate as nextTurn } from 'node:timers/promises';
import type { CompletionKey } from '../../../domain/results/incomplete.ts';
import { splitIntoChunks } from '../../store/chunks.ts';
import type { QueueKey } from '../../store/interfaces/queue-store.ts';
import type { Context } from '../context.ts';
import { runOnWorker } from '../off-thread/run-on-worker.ts';
import { getActiveQueue } from '../queues/queues.ts';

const COMPLETIONS_PER_WRITE = 500;

/** Returns the counted completions that lack a required answer. */
export async function loadIncomplete(context: Context, key: QueueKey): Promise<CompletionKey[]> {
  return runOnWorker(context, 'listIncomplete', await getActiveQueue(context, key));
}

/** Returns how many completions were requeued. Other work on their items is left as it is. */
export async function requeueIncomplete(context: Context, key: QueueKey): Promise<number> {
  const seenAt = context.now();
  let changed = 0;
  for (const some of splitIntoChunks(await loadIncomplete(context, key), COMPLETIONS_PER_WRITE)) {
    changed += await context.store.slots.requeueCompletions(key, some, seenAt);
    await nextTurn();
  }
  return changed;
}
