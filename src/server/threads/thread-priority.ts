// Lets the thread that answers annotators go first when cores are short. Only on Linux has each thread a priority.
import { readdirSync } from 'node:fs';
import { getPriority, setPriority } from 'node:os';

/** Lowers the priority of a thread: by default, the calling one. */
export function lowerThreadPriority(threadId = 0): void {
  if (process.platform === 'linux') setPriority(threadId, Math.min(getPriority(process.pid) + 10, 19));
}

/** For Node's own threads, which compile and collect garbage for every worker. */
export function lowerBackgroundThreadPriority(): void {
  try {
    for (const id of readdirSync('/proc/self/task').map(Number)) if (id !== process.pid) lowerThreadPriority(id);
  } catch {
    // Where threads cannot be listed or lowered, they stay as they are.
  }
}
