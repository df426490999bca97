import { performance } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';

const LONGEST_REST_MS = 1000;

/**
 * Returns a function to await between a job's steps. It rests as long as this thread has been busy since the last rest,
 * with anything. So the more annotators ask of the server, the less the job takes.
 */
export function createRest(signal: AbortSignal): () => Promise<void> {
  let last = performance.eventLoopUtilization();
  return async () => {
    await sleep(Math.min(performance.eventLoopUtilization(last).active, LONGEST_REST_MS), undefined, { signal });
    last = performance.eventLoopUtilization();
  };
}
