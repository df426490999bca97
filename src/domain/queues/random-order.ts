// An item's random key is a polynomial of its position, modulo a prime, with coefficients seeded by the queue's id.
// Any five keys are then independent and uniform, and each store can compute the same keys in plain SQL.
import { seededRandom, seedFromText } from '../random.ts';

export const KEY_MODULUS = 2 ** 31 - 1;
const COEFFICIENTS = 5;

/** The coefficient of the highest power comes first. */
export function listKeyCoefficients(queueId: string): number[] {
  const random = seededRandom(seedFromText(queueId));
  return Array.from({ length: COEFFICIENTS }, () => Math.floor(random() * KEY_MODULUS));
}

/** The position is split in two, so that no product is too large to be exact. */
function multiplyModulo(key: number, position: number): number {
  return (((key * (position >>> 16)) % KEY_MODULUS) * 2 ** 16 + key * (position & 0xffff)) % KEY_MODULUS;
}

/** Returns a function that gives the key of the item at a position. In random order, low keys are served first. */
export function createRandomKeys(queueId: string): (position: number) => number {
  const coefficients = listKeyCoefficients(queueId);
  return (position) => coefficients.reduce((key, next) => (multiplyModulo(key, position) + next) % KEY_MODULUS);
}
