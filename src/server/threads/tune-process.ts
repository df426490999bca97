import { setFlagsFromString } from 'node:v8';
import { lowerBackgroundThreadPriority } from './thread-priority.ts';

/** Fits the process to serving: small heaps, and nothing that keeps the main thread from a core. */
export function tuneProcess(): void {
  // By default V8 lets each thread's heap grow to four times what it needs before it collects.
  setFlagsFromString('--heap-growing-percent=70');
  // A small collection is over sooner than helpers for it can be woken.
  setFlagsFromString('--no-parallel-scavenge');
  lowerBackgroundThreadPriority();
}
