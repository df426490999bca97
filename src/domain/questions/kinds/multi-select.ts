import { compareByChoice } from '../../comparing/candidate-options.ts';
import { increaseCount } from '../../counts.ts';
import { isJsonObject, type Json, toNumber, sameJson } from '../../json/json.ts';
import { tryParseJson } from '../../json/json-text.ts';
import { asText } from '../../query/as-text.ts';
import { hasPick, listPicks, valueKey } from '../answer-values.ts';
import { type Bucket, valueBucket } from '../buckets.ts';
import { buildOptionsSchema } from '../draft-fields.ts';
import { findPickedIndexes } from '../option-indexes.ts';
import {
  describeExpectedOption,
  findOptionByName,
  formatOption,
  joinLabels,
  type Option,
  parseOptions,
  readOptionCell,
} from '../options.ts';
import type { QuestionKind } from './question-kind.ts';
import { includesValue, schemaOnly } from './shared-parts.ts';
import { YES_NO } from './yes-no.ts';

export interface MultiSelectQuestion {
  kind: 'multi';
  options: Option[];
  minItems?: number;
}

export const multiSelect: QuestionKind<MultiSelectQuestion> = {
  name: 'Multi-select',
  recognize(schema) {
    const options = schema.type === 'array' && isJsonObject(schema.items) ? parseOptions(schema.items) : undefined;
    return options && { kind: 'multi', options, minItems: toNumber(schema.minItems) };
  },
  describe: ({ options }) => `${multiSelect.name}: ${joinLabels(options, ', ')}`,
  formatAnswer({ options }, value) {
    const picks = Array.isArray(value) ? value : [value];
    return picks.length === 0 ? 'None' : picks.map((pick) => formatOption(options, pick)).join(', ');
  },
  listOptions: ({ options }) => options,
  sourceField: () => undefined,
  isFreeForm: false,
  checking: schemaOnly,
  merging: {
    // The order of the picks does not matter.
    comparisonKey: (value) => JSON.stringify([...new Set(listPicks(value).map(valueKey))].map(String).sort()),
    areClose: null,
    differenceIsDispute: true,
    method: 'majority',
    merge: ({ options }, values) => findMajorityPicks(options, values),
  },
  measuring: {
    listCategories: ({ options }) => options,
    listBuckets({ options, minItems }) {
      const picks = options.map(({ value, label }): Bucket => ({ label, match: { kind: 'pick', value } }));
      return minItems ? picks : [...picks, valueBucket({ value: [], label: 'Nothing picked' })];
    },
    splitAnswer: (value) => (listPicks(value).length > 0 ? listPicks(value) : [value]),
    hasMean: false,
    similarity: null,
    listSeparateOptions: ({ options }) => options,
    ratingScale: (_, option) =>
      option === undefined
        ? undefined
        : { level: 'nominal', categories: 2, rate: (value) => Number(hasPick(value, option)) },
  },
  judging: {
    allowsThreshold: true,
    allowsAnswer: (_, value) => includesValue(YES_NO, value),
    // The judge may list its picks, or say yes or no to the one option.
    readText({ options }, text, option) {
      const list = tryParseJson(text);
      const picks = (Array.isArray(list) ? list.map(asText) : [text]).map((pick) => findOptionByName(options, pick));
      return picks.includes(undefined) ? findOptionByName(YES_NO, text) : picks.some((pick) => sameJson(pick, option));
    },
  },
  importing: {
    // The picks are put in the options' order, so that the same picks are always the same answer.
    readCell({ options }, cell) {
      const picks = splitCell(options, cell).map((entry) => readOptionCell(options, entry));
      if (picks.includes(undefined)) return undefined;
      return options.map(({ value }) => value).filter((value) => picks.includes(value));
    },
    describeExpected: ({ options }) => describeExpectedOption(options),
  },
  notes: null,
  comparing({ options }) {
    const each = compareByChoice(options);
    return (
      each && {
        reach: each.reach,
        buildShownSchema: (order) => ({ items: each.buildShownSchema(order) }),
        findWinner: (value) =>
          listPicks(value).length === 1 ? each.findWinner(listPicks(value)[0] ?? null) : undefined,
      }
    );
  },
  trainingUse: () => undefined,
  drafting: {
    toFields: ({ options }) => ({ options: joinLabels(options, '\n') }),
    startFields: () => ({}),
    buildSchema(fields) {
      const items = buildOptionsSchema(fields);
      return items.schema ? { schema: { type: 'array', items: items.schema, uniqueItems: true } } : items;
    },
  },
};

/** Each option is voted on separately. A tie on any option leaves the whole answer unresolved. */
function findMajorityPicks(options: Option[], values: Json[]): Json[] | undefined {
  const votes = new Map<number, number>();
  for (const value of values) for (const place of findPickedIndexes(options, value)) increaseCount(votes, place);
  const picked: number[] = [];
  for (const [place, count] of votes) {
    if (count * 2 === values.length) return undefined;
    if (count * 2 > values.length) picked.push(place);
  }
  return picked.sort((a, b) => a - b).map((place) => options[place]?.value ?? null);
}

export function splitCell(options: Option[], cell: Json): Json[] {
  const list = typeof cell === 'string' ? tryParseJson(cell) : cell;
  if (Array.isArray(list)) return list;
  // An option may itself hold a comma.
  if (typeof cell !== 'string' || readOptionCell(options, cell) !== undefined) return [cell];
  // Python prints a list as ['a', 'b'].
  const text = cell.trim().replace(/^\[(.*)\]$/s, '$1');
  const entries = text.split(/[;|\n]/.test(text) ? /[;|\n]/ : ',');
  return entries.map((entry) => entry.trim().replace(/^(['"])(.*)\1$/, '$2')).filter(Boolean);
}
