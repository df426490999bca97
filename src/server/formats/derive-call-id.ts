import { createHash } from 'node:crypto';
import { v4 as uuid } from 'uuid';
import type { DiskMap } from './disk-map.ts';

/**
 * The nth copy of the same content always gets the same id. So a second import adds nothing, and equal rows are all
 * kept.
 */
export function deriveCallId(content: string, copies: DiskMap): string {
  const digest = createHash('sha256').update(content).digest('base64');
  return hashToId(digest, String(increment(copies, digest)));
}

export function hashToId(key: string, suffix: string): string {
  return uuid({ random: createHash('sha256').update(key).update(suffix).digest() });
}

/** Adds to the number under a key, which starts at zero, and returns the sum. */
export function increment(counts: DiskMap, key: string, amount = 1): number {
  return Number(counts.update(key, (before = '0') => String(Number(before) + amount)));
}
