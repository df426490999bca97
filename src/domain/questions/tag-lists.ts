import { increaseCount } from '../counts.ts';
import { foldText } from '../fold-text.ts';
import type { Json } from '../json/json.ts';
import { listPicks } from './answer-values.ts';

/** Returns the tags of an answer, each once. */
export function listTags(answer: Json | undefined): string[] {
  return [...new Set(listPicks(answer).filter((tag) => typeof tag === 'string'))];
}

/** Returns the tag that a typed text stands for, without stray spaces. */
export function tidyTag(text: string): string {
  return text.normalize('NFC').trim().replace(/\s+/g, ' ');
}

/** Whether two tags differ at most in case, accents and spacing. */
export function isSameTag(a: string, b: string): boolean {
  return foldText(tidyTag(a)) === foldText(tidyTag(b));
}

export function compareTags(a: string, b: string): number {
  return a.localeCompare(b, 'en');
}

/** Returns each tag with the number of answers that hold it, the commonest first. */
export function countTags(answers: readonly Json[]): [tag: string, count: number][] {
  const counts = new Map<string, number>();
  for (const answer of answers) for (const tag of listTags(answer)) increaseCount(counts, tag);
  return [...counts].sort(([a, countA], [b, countB]) => countB - countA || compareTags(a, b));
}
