import { z } from 'zod';
import { count, jsonValue } from '../fields.ts';
import type { Json } from '../json/json.ts';
import type { Question } from '../questions/question.ts';
import { type Estimate, interval } from '../statistics/estimate.ts';
import { type ExactAgreement, exactAgreement } from '../statistics/exact-agreement.ts';
import { krippendorffAlpha, type Level, LEVELS } from '../statistics/krippendorff.ts';
import { finiteNumber, hasPick } from './answer-key.ts';
import { bucketsOf, placeFinder } from './buckets.ts';
import { measureOptions } from './option-agreement.ts';
import { type NameOf, NOT_CATEGORIES, pair, pairsOf, type Rated } from './pairs.ts';
import type { SheetItem, SheetScorer } from './sheet.ts';

const figure = z.number().nullable();

export const agreement = z
  .object({
    level: z.enum(LEVELS).nullable(),
    items: count.describe('Those with two or more counted answers'),
    differing: count,
    alpha: figure,
    alpha_interval: interval,
    percent_agreement: figure.describe('From 0 to 1'),
    fleiss_kappa: figure,
    gwet_ac1: figure,
    reason: z.string().nullable().describe('Why figures are null'),
    pairs: z.array(pair),
  })
  .meta({ id: 'Agreement' });
export type Agreement = z.infer<typeof agreement>;

export const scorerAgreement = agreement.extend({
  scorer_ref: z.string(),
  options: z.array(agreement.extend({ value: jsonValue, label: z.string() })).describe("A multi-select's"),
});
type ScorerAgreement = z.infer<typeof scorerAgreement>;

/** How a question's answers are read as ratings. */
interface Measure {
  level: Level;
  /** How many there are to choose from; undefined for a free number. */
  categories?: number;
  rate: (value: Json) => number | undefined;
}

const PICKED_OR_NOT = { level: 'nominal', categories: 2 } as const;

export function measureOf(question: Question, option?: Json): Measure | undefined {
  switch (question.kind) {
    case 'yes-no':
    case 'choice': {
      const buckets = bucketsOf(question, []);
      return { level: 'nominal', categories: buckets.length, rate: placeFinder(buckets) };
    }
    case 'multi':
      if (option === undefined) return undefined;
      return { ...PICKED_OR_NOT, rate: (value) => Number(hasPick(value, option)) };
    case 'scale':
      return { level: 'ordinal', categories: question.max - question.min + 1, rate: finiteNumber };
    case 'number':
      return { level: 'interval', rate: finiteNumber };
    default:
      return undefined;
  }
}

function rated(items: SheetItem[], ref: string, { rate }: Measure): Rated {
  const all: Rated = { ratings: [], raters: [] };
  for (const { work } of items) {
    if (work.length < 2) continue;
    const [ratings, raters]: [number[], string[]] = [[], []];
    for (const { counted, answers, annotator_id: id } of work) {
      const value = answers[ref];
      const rating = counted && value !== undefined ? rate(value) : undefined;
      if (rating === undefined) continue;
      ratings.push(rating);
      raters.push(id);
    }
    if (ratings.length < 2) continue;
    all.ratings.push(ratings);
    all.raters.push(raters);
  }
  return all;
}

/** Of the counted answers; rulings play no part. Without `nameOf`, the pairs are left out. */
export function agreementBy(items: SheetItem[], ref: string, measure: Measure, nameOf?: NameOf): Agreement {
  const { level, categories } = measure;
  const all = rated(items, ref, measure);
  return toAgreement(measure, {
    ...exactAgreement(all.ratings, categories ?? 0),
    items: all.ratings.length,
    differing: all.ratings.filter((ratings) => ratings.some((rating) => rating !== ratings[0])).length,
    alpha: krippendorffAlpha(all.ratings, level),
    pairs: nameOf ? pairsOf(all, level, nameOf) : [],
  });
}

type Figures = ExactAgreement & Pick<Agreement, 'items' | 'differing' | 'pairs'> & { alpha: Estimate };

function toAgreement({ level, categories }: Omit<Measure, 'rate'>, figures: Figures): Agreement {
  const { items, differing, alpha, percent, fleiss, gwet, pairs } = figures;
  return {
    level,
    items,
    differing,
    alpha: alpha.value,
    alpha_interval: alpha.interval,
    percent_agreement: percent,
    fleiss_kappa: categories ? fleiss : null,
    gwet_ac1: categories ? gwet : null,
    reason: alpha.reason ?? (categories ? null : NOT_CATEGORIES),
    pairs,
  };
}

const UNMEASURED = {
  items: 0,
  differing: 0,
  alpha: null,
  alpha_interval: null,
  percent_agreement: null,
  fleiss_kappa: null,
  gwet_ac1: null,
  pairs: [],
};

export function agreementOn(items: SheetItem[], { ref, question }: SheetScorer, nameOf: NameOf): ScorerAgreement {
  if (question.kind === 'multi') {
    const options = measureOptions(items, ref, question.options, nameOf).map(({ value, label, ...figures }) => ({
      value,
      label,
      ...toAgreement(PICKED_OR_NOT, figures),
    }));
    const reason = 'A multi-select is measured for each of its options.';
    return { scorer_ref: ref, ...UNMEASURED, level: 'nominal', reason, options };
  }
  const measure = measureOf(question);
  const whole = measure
    ? agreementBy(items, ref, measure, nameOf)
    : { ...UNMEASURED, level: null, reason: 'Agreement is not measured on free-form answers.' };
  return { scorer_ref: ref, ...whole, options: [] };
}
