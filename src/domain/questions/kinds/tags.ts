import { isJsonObject, type Json, toNumber } from '../../json/json.ts';
import { plainText, stringifyJson, tryParseJson } from '../../json/json-text.ts';
import { limits } from '../../limits.ts';
import { asText } from '../../query/as-text.ts';
import { listPicks } from '../answer-values.ts';
import { findOptionByName, type Option, parseOptions } from '../options.ts';
import { compareTags, countTags, isSameTag, listTags, tidyTag } from '../tag-lists.ts';
import { multiSelect, type MultiSelectQuestion, splitCell } from './multi-select.ts';
import type { QuestionKind } from './question-kind.ts';
import { includesValue, schemaOnly } from './shared-parts.ts';
import { YES_NO } from './yes-no.ts';

export interface TagsQuestion {
  kind: 'tags';
  minItems?: number;
}

const TAGS = 'x-tags';

function listUsedOptions(answers: readonly Json[]): Option[] {
  return countTags(answers).map(([tag]) => ({ value: tag, label: tag }));
}

function toMultiSelect({ minItems }: TagsQuestion, options: Option[]): MultiSelectQuestion {
  return { kind: 'multi', options, minItems };
}

/** Returns undefined if an entry is itself a list or an object. */
function readTags(cell: Json): string[] | undefined {
  const entries = splitCell([], cell);
  if (entries.some((entry) => entry === null || Array.isArray(entry) || isJsonObject(entry))) return undefined;
  return [...new Set(entries.map((entry) => tidyTag(asText(entry))).filter(Boolean))];
}

/** The schema may say no more than that the answer is a list. */
function findTagsFault(value: Json): string | undefined {
  const seen = new Set<string>();
  for (const tag of listPicks(value)) {
    if (typeof tag !== 'string') return `A tag must be a text, and ${stringifyJson(tag)} is not.`;
    if (tag.trim() === '') return 'A tag cannot be blank.';
    if (Array.from(tag).length > limits.labelLength) return `A tag has at most ${limits.labelLength} characters.`;
    if (seen.has(tag)) return `The tag "${tag}" is given twice.`;
    seen.add(tag);
  }
  return undefined;
}

/** Tags are merged and measured as a multi-select whose options are those that occur in the answers. */
export const tags: QuestionKind<TagsQuestion> = {
  name: 'Tags',
  recognize(schema) {
    // A schema that lists its options leaves nothing to coin.
    const isClosed = isJsonObject(schema.items) && parseOptions(schema.items) !== undefined;
    if (schema.type !== 'array' || schema[TAGS] !== true || isClosed) return undefined;
    return { kind: 'tags', minItems: toNumber(schema.minItems) };
  },
  describe: () => tags.name,
  formatAnswer(_, value) {
    const given = Array.isArray(value) ? value : [value];
    return given.length === 0 ? 'None' : given.map((tag) => plainText(tag)).join(', ');
  },
  listOptions: () => [],
  sourceField: () => undefined,
  isFreeForm: false,
  checking: { ...schemaOnly, findFault: (_, value) => findTagsFault(value) },
  notes: { areTags: true, list: listTags },
  merging: {
    comparisonKey: (value) => multiSelect.merging.comparisonKey(value),
    areClose: null,
    differenceIsDispute: true,
    method: 'majority',
    merge(_, values) {
      const votes = countTags(values);
      if (votes.some(([, count]) => count * 2 === values.length)) return undefined;
      return votes.flatMap(([tag, count]) => (count * 2 > values.length ? tag : [])).sort(compareTags);
    },
  },
  measuring: {
    listCategories: () => undefined,
    listBuckets: (question, values) =>
      multiSelect.measuring.listBuckets(toMultiSelect(question, listUsedOptions(values)), values),
    splitAnswer: (value) => multiSelect.measuring.splitAnswer(value),
    hasMean: false,
    similarity: null,
    listSeparateOptions: (_, listAnswers) => listUsedOptions(listAnswers()),
    ratingScale: (question, option) => multiSelect.measuring.ratingScale(toMultiSelect(question, []), option),
  },
  judging: {
    allowsThreshold: true,
    allowsAnswer: (_, value) => includesValue(YES_NO, value),
    // The judge may say yes or no to the one tag, or list its own tags.
    readText(_, text, option) {
      const isListed = (tag: string): boolean => isSameTag(tag, asText(option ?? null));
      const verdict = Array.isArray(tryParseJson(text)) ? undefined : findOptionByName(YES_NO, text);
      if (verdict !== undefined) return verdict;
      // A number is a score, which only a threshold can turn into yes or no.
      return toNumber(tryParseJson(text)) === undefined ? readTags(text)?.some(isListed) : undefined;
    },
  },
  importing: { readCell: (_, cell) => readTags(cell), describeExpected: () => 'a list of tags' },
  comparing: () => undefined,
  trainingUse: () => undefined,
  drafting: {
    toFields: () => ({}),
    startFields: () => ({}),
    buildSchema: () => ({
      schema: { type: 'array', items: { type: 'string', minLength: 1 }, uniqueItems: true, [TAGS]: true },
    }),
  },
};
