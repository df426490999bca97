import type { Json } from '../json/json.ts';
import type { Option } from './options.ts';
import { type AnswerKey, listPicks, valueKey } from './answer-values.ts';

const indexes = new WeakMap<Option[], Map<AnswerKey, number>>();

/** Returns the index of the first option with this value. The options are indexed once, so their number costs nothing more. */
export function findOptionIndex(options: Option[], value: Json): number | undefined {
  let index = indexes.get(options);
  if (!index) {
    index = new Map(options.map((option, at) => [valueKey(option.value), at] as const).reverse());
    indexes.set(options, index);
  }
  return index.get(valueKey(value));
}

/** Returns the indexes of the options that a multi-select's answer picks, each once. */
export function findPickedIndexes(options: Option[], answer: Json): Set<number> {
  return new Set(listPicks(answer).flatMap((pick) => findOptionIndex(options, pick) ?? []));
}
