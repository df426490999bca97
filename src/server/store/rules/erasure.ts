import { splitIntoChunks } from '../chunks.ts';

/**
 * Splits a deletion into steps. `callIds` has parents before their children. Children are deleted first, so that a
 * repeat after a failure still finds the rest through their parents.
 */
export function planDeletionSteps(callIds: string[], callsPerStep: number): string[][] {
  return [...splitIntoChunks(callIds.toReversed(), callsPerStep)];
}
