// Remembers whose unsent work to show while the server cannot identify the user. Logging out clears it.
import { z } from 'zod';
import { keep, readKept } from '../ui/kept-json.ts';

const KEY = 'heddle-last-user';

export function readLastUserId(): string | undefined {
  return readKept(KEY, z.object({ id: z.string() }))?.id;
}

export function writeLastUserId(id: string | undefined): void {
  keep(KEY, id === undefined ? undefined : { id });
}
