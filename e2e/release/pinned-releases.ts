// The files that `pin-release.ts` writes for each release, and how they are read.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export type StoreKind = 'sqlite' | 'clickhouse';

export const PINNED = join(import.meta.dirname, 'pinned');

/** Every test in this folder runs once for each of these. */
export const RELEASES = readdirSync(PINNED);

export function readPinned(release: string, file: string): string {
  return readFileSync(join(PINNED, release, file), 'utf8');
}

export function readPinnedJson<Content>(release: string, file: string): Content {
  return JSON.parse(readPinned(release, file));
}
