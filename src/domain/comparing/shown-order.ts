import { z } from 'zod';
import type { JsonObject } from '../json/json.ts';
import { seededRandom } from '../random.ts';

/** The candidates' letters, in the call's own order. There is one for each digit key. */
export const LETTERS = ['A', 'B', 'C', 'D', 'E', 'F', 'G', 'H', 'I'];

export const shownOrder = z
  .array(z.string())
  .refine(isShownOrder, 'Expected each letter from A to the last candidate once, such as ["B", "A"]')
  .describe("The candidates' own letters, in the order in which the annotator saw them");
export type ShownOrder = z.infer<typeof shownOrder>;

function isShownOrder(order: unknown): order is string[] {
  if (!Array.isArray(order) || order.length < 2 || order.length > LETTERS.length) return false;
  return order.every((_, at) => order.includes(LETTERS[at]));
}

/** Reads the order from an answer's payload. The feedback routes accept any payload, so it is checked again. */
export function readShownOrder(payload: JsonObject | undefined): ShownOrder | undefined {
  const order = payload?.shown_order;
  return isShownOrder(order) ? order : undefined;
}

/** How one annotator's view of one item is shuffled. */
export interface Shuffle {
  seed: string;
  /** How many of the first candidates may trade places. Any others keep theirs. */
  reach: number;
}

/** Returns the order in which `count` candidates are shown. It depends only on the shuffle, and each order is equally likely. */
export function getShownOrder(count: number, shuffle?: Shuffle): ShownOrder {
  const letters = LETTERS.slice(0, count);
  if (!shuffle) return letters;
  const random = seededRandom(hashText(shuffle.seed));
  const drawn = letters.slice(0, shuffle.reach).map((letter) => ({ letter, key: random() }));
  return [...drawn.sort((a, b) => a.key - b.key).map(({ letter }) => letter), ...letters.slice(shuffle.reach)];
}

/** Returns the candidates as they are shown. Each takes the letter of its new place. */
export function shuffleCandidates<C extends { label: string }>(candidates: C[], shuffle: Shuffle | undefined): C[] {
  return getShownOrder(candidates.length, shuffle).flatMap((own, place) => {
    const candidate = candidates[LETTERS.indexOf(own)];
    return candidate ? { ...candidate, label: LETTERS[place] ?? own } : [];
  });
}

/** This is the 32-bit FNV-1a hash. Changing it would change the order of every item that anyone has seen. */
function hashText(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash >>> 0;
}
