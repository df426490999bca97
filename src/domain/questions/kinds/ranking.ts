import { buildShownOptions, findOptionLetter, readCandidateOptions } from '../../comparing/candidate-options.ts';
import { LETTERS } from '../../comparing/shown-order.ts';
import { isJsonObject, type Json, toNumber } from '../../json/json.ts';
import { meanOverPairs } from '../../statistics/mean-over-pairs.ts';
import { kendallTau, meanRanks, orderByMeanRank } from '../../statistics/ranks.ts';
import { listPicks, valueKey } from '../answer-values.ts';
import type { Bucket } from '../buckets.ts';
import { buildOptionsSchema, refuseField } from '../draft-fields.ts';
import { findPickedIndexes } from '../option-indexes.ts';
import { formatOption, joinLabels, type Option, parseOptions } from '../options.ts';
import { findGapInCall, findRankingFault, listAskedOptions, type RankedOptions } from '../ranking-fault.ts';
import { readRanking } from '../read-ranking.ts';
import type { QuestionKind } from './question-kind.ts';
import { notMeasured } from './shared-parts.ts';

export interface RankingQuestion extends RankedOptions {
  kind: 'ranking';
}

export const RANKS = 'x-ranks';

/** An answer lists the options, best first. */
export const ranking: QuestionKind<RankingQuestion> = {
  name: 'Ranking',
  recognize(schema) {
    if (schema.type !== 'array' || schema[RANKS] !== true || !isJsonObject(schema.items)) return undefined;
    const options = parseOptions(schema.items);
    if (!options) return undefined;
    return { kind: 'ranking', options, candidates: listCandidates(options), minItems: toNumber(schema.minItems) };
  },
  describe: ({ options }) => `${ranking.name}: ${joinLabels(options, ', ')}`,
  formatAnswer: ({ options }, value) =>
    (Array.isArray(value) ? value : [value]).map((entry) => formatOption(options, entry)).join(' > '),
  listOptions: ({ options }) => options,
  sourceField: () => undefined,
  isFreeForm: false,
  checking: { explainViolation: findRankingFault, findFault: findRankingFault, findFaultInCall: findGapInCall },
  merging: {
    comparisonKey: valueKey,
    areClose: null,
    differenceIsDispute: true,
    method: 'mean_rank',
    merge: ({ options }, values) =>
      orderByMeanRank(toIndexes(options, values))?.map((index) => options[index]?.value ?? null),
  },
  measuring: {
    ...notMeasured,
    listBuckets: listFirstPlaces,
    splitAnswer: (value) => listPicks(value).slice(0, 1),
    similarity: {
      figure: 'mean_tau',
      needsCall: false,
      compare: ({ options }, values) => ({
        mean: meanOverPairs(toIndexes(options, values), (a, b) => kendallTau(a, b) ?? 0),
      }),
    },
  },
  judging: null,
  importing: {
    readCell: ({ options }, cell) => readRanking(options, cell),
    describeExpected: ({ options }) => `a ranking such as ${joinLabels(options.slice(0, 3), ' > ')}`,
  },
  notes: null,
  comparing(question) {
    const read = readCandidateOptions(question.options);
    return (
      read && {
        reach: question.candidates?.length ?? 1,
        buildShownSchema(order) {
          const asked = listAskedOptions(question, order.length);
          const items = buildShownOptions(asked, read.named, order);
          return { items, minItems: asked.length };
        },
        findWinner: (value) => findOptionLetter(read.named, listPicks(value)[0]),
      }
    );
  },
  trainingUse: ({ candidates }) =>
    candidates && { file: 'preference', listPairs: (value) => listPairs(candidates, value) },
  drafting: {
    toFields: ({ options }) => ({ options: joinLabels(options, '\n') }),
    startFields: ({ options }) => (options.trim() ? {} : { options: 'A\nB\nC' }),
    buildSchema(fields) {
      const items = buildOptionsSchema(fields);
      if (!items.schema) return items;
      if (listPicks(items.schema.enum).length > LETTERS.length) {
        return refuseField('options', 'List at most nine options, one for each digit.');
      }
      return { schema: { type: 'array', [RANKS]: true, items: items.schema, uniqueItems: true } };
    },
  },
};

function listCandidates(options: Option[]): Option[] | undefined {
  const read = readCandidateOptions(options);
  return read?.reach === options.length ? read.named.toSorted((a, b) => a.place - b.place) : undefined;
}

function toIndexes(options: Option[], values: readonly Json[]): number[][] {
  return values.map((value) => [...findPickedIndexes(options, value)]);
}

/** Returns a bar for each option that anyone ranked, which counts its first places. */
function listFirstPlaces({ options }: RankingQuestion, values: readonly Json[]): Bucket[] {
  const means = meanRanks(toIndexes(options, values));
  return options.flatMap(({ value, label }, at): Bucket[] => {
    const mean = means.get(at);
    if (mean === undefined) return [];
    return [{ label: `${label} first (mean rank ${mean.toFixed(2)})`, match: { kind: 'first', value } }];
  });
}

function listPairs(candidates: Option[], value: Json): [string, string][] {
  const letters = [...findPickedIndexes(candidates, value)].flatMap((index) => LETTERS[index] ?? []);
  return letters.flatMap((better, at) => letters.slice(at + 1).map((worse): [string, string] => [better, worse]));
}
