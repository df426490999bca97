// Lower priorities let the main thread, which answers annotators, run first when cores are busy. Only Linux gives each
// thread its own priority.
import { readdirSync } from 'node:fs';
import { getPriority, setPriority } from 'node:os';

/** Lowers the priority of a thread, by default the calling one. */
export function lowerThreadPriority(threadId = 0): void {
  if (process.platform === 'linux') setPriority(threadId, Math.min(getPriority(process.pid) + 10, 19));
}

/** Lowers the priority of Node's own threads, which compile code and collect garbage for every worker. */
export function lowerBackgroundThreadPriority(): void {
  try {
    for (const id of readdirSync('/proc/self/task').map(Number)) if (id !== process.pid) lowerThreadPriority(id);
  } catch {
    // Where threads cannot be listed or lowered, they stay as they are.
  }
}
