// Compares the options of two versions of a question, and guesses which were only renamed.
import { sameJson } from '../json/json.ts';
import type { Option } from '../questions/options.ts';
import { getKind, listCategories, parseQuestion } from '../questions/question.ts';
import type { QueueScorer } from '../queues/queue.ts';

/** Two labels that share this much of their letter pairs are taken for spellings of the same one. */
const LEAST_SIMILARITY = 0.6;

export interface OptionChanges {
  before: Option[];
  after: Option[];
  gone: Option[];
  added: Option[];
}

function listScorerOptions({ spec }: QueueScorer): Option[] {
  const question = parseQuestion(spec?.field_schema ?? {});
  const options = getKind(question).listOptions(question);
  return options.length > 0 ? options : (listCategories(question) ?? []);
}

/** Returns undefined if the options of one version cannot stand for those of the other, as when a choice becomes a text or a list. */
export function compareOptions(old: QueueScorer, scorer: QueueScorer): OptionChanges | undefined {
  const [before, after] = [listScorerOptions(old), listScorerOptions(scorer)];
  const isList = ({ spec }: QueueScorer): boolean => spec?.field_schema.type === 'array';
  if (before.length === 0 || after.length === 0 || isList(old) !== isList(scorer)) return undefined;
  const without = (options: Option[], others: Option[]): Option[] =>
    options.filter(({ value }) => !others.some((other) => sameJson(other.value, value)));
  return { before, after, gone: without(before, after), added: without(after, before) };
}

function listWords(label: string): string[] {
  return label.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [label];
}

/** Returns the Dice coefficient of the labels' letter pairs. */
function measureSimilarity(a: string, b: string): number {
  const listPairs = (label: string): Set<string> => {
    const text = ` ${listWords(label).join(' ')} `;
    return new Set(Array.from({ length: text.length - 1 }, (_, at) => text.slice(at, at + 2)));
  };
  const [first, second] = [listPairs(a), listPairs(b)];
  return (2 * [...first].filter((pair) => second.has(pair)).length) / (first.size + second.size);
}

/** Swapped letters are a common typo, and leave a short word few of its letter pairs. */
function sortLetters(label: string): string {
  return Array.from(label.toLowerCase()).sort().join('');
}

function listSuccessors({ label, value }: Option, added: Option[]): Option[] {
  const same = added.filter((one) => measureSimilarity(label, one.label) === 1);
  if (same.length > 0 || typeof value !== 'string') return same;
  const words = listWords(label);
  return added.filter(
    (one) =>
      sortLetters(label) === sortLetters(one.label) ||
      measureSimilarity(label, one.label) >= LEAST_SIMILARITY ||
      words.every((word) => listWords(one.label).includes(word)),
  );
}

/**
 * Guesses what an option that is gone has become: the one new option that is spelled like it or names it, or else the
 * one that was typed in its place. There is no guess for an option that was split or simply removed.
 */
export function guessRenamedOption({ before, after, gone, added }: OptionChanges, option: Option): Option | undefined {
  const successors = listSuccessors(option, added);
  if (successors.length > 0) return successors.length === 1 ? successors[0] : undefined;
  const inItsPlace = before.length === after.length ? after[before.indexOf(option)] : undefined;
  if (!inItsPlace || typeof option.value !== 'string' || !added.includes(inItsPlace)) return undefined;
  return gone.some((other) => listSuccessors(other, added).includes(inItsPlace)) ? undefined : inItsPlace;
}
