import { setFlagsFromString } from 'node:v8';
import { lowerBackgroundThreadPriority } from './thread-priority.ts';

/** Tunes the process for serving, so that heaps stay small and nothing keeps the main thread waiting for a core. */
export function tuneProcess(): void {
  // By default V8 lets each thread's heap grow to four times what it needs before it collects.
  setFlagsFromString('--heap-growing-percent=70');
  // A small garbage collection finishes sooner than its helper threads can be woken.
  setFlagsFromString('--no-parallel-scavenge');
  lowerBackgroundThreadPriority();
}
