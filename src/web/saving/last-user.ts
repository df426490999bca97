// Remembers whose unsent work to show while the server cannot identify the user. Logging out clears it.
import { z } from 'zod';
import { writeStoredJson, readStoredJson } from '../ui/storage/stored-json.ts';

const KEY = 'heddle-last-user';

export function readLastUserId(): string | undefined {
  return readStoredJson(KEY, z.object({ id: z.string() }))?.id;
}

export function writeLastUserId(id: string | undefined): void {
  writeStoredJson(KEY, id === undefined ? undefined : { id });
}
