import { getErrorMessage } from '../../../domain/refusal.ts';
import type { Services } from '../context.ts';

const RETRY_MS = 30_000;

/** Takes removed data off the disk, and returns whether that finished. The data stays removed either way. */
export async function wipeDisk({ store, log }: Services): Promise<boolean> {
  try {
    await store.erasure.wipe();
    return true;
  } catch (error) {
    log.warn({ reason: getErrorMessage(error) }, 'removed data is still on the disk');
    return false;
  }
}

/**
 * Finishes the wipes that an upgrade, a crash or a long read left undone. Returns a function that stops the retries.
 */
export function finishWipes(services: Services): () => void {
  let isWiping = false;
  const attempt = async (): Promise<void> => {
    if (isWiping) return;
    isWiping = true;
    if (await services.store.erasure.needsWipe().catch(() => false)) await wipeDisk(services);
    isWiping = false;
  };
  void attempt();
  const timer = setInterval(() => void attempt(), RETRY_MS).unref();
  return () => clearInterval(timer);
}
