import { existsSync, statfsSync } from 'node:fs';
import { tmpdir } from 'node:os';

/** Tests keep their stores in memory where there is room, since on a disk syncing takes most of their time. */
export function scratchRoot(): string {
  const { bavail = 0, bsize = 0 } = existsSync('/dev/shm') ? statfsSync('/dev/shm') : {};
  return bavail * bsize > 2 ** 31 ? '/dev/shm' : tmpdir();
}
