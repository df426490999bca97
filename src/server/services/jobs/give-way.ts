import { performance } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';

const REST_PER_BUSY_MS = 3;
const LONGEST_REST_MS = 1000;

/**
 * Returns a function to await between a job's steps. It rests three times as long as this thread has been busy since the
 * last rest, with anything. So the more annotators ask of the server, the less the job takes. Steps that run side by
 * side share one rest.
 */
export function createRest(signal: AbortSignal): () => Promise<void> {
  let last = performance.eventLoopUtilization();
  let resting: Promise<void> | undefined;
  const rest = async (): Promise<void> => {
    const busyMs = performance.eventLoopUtilization(last).active;
    await sleep(Math.min(busyMs * REST_PER_BUSY_MS, LONGEST_REST_MS), undefined, { signal });
    [last, resting] = [performance.eventLoopUtilization(), undefined];
  };
  return () => (resting ??= rest());
}
