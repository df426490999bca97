import { z } from 'zod';
import { count, jsonValue } from '../common-schemas.ts';
import type { Json } from '../json/json.ts';
import type { RatingScale } from '../questions/kinds/question-kind.ts';
import { getKind, listSeparateOptions, type Question, ratingsDiffer } from '../questions/question.ts';
import { type Estimate, interval } from '../statistics/estimate.ts';
import { type ExactAgreement, exactAgreement } from '../statistics/exact-agreement.ts';
import { krippendorffAlpha, LEVELS } from '../statistics/krippendorff.ts';
import { countVariedItems, extremesDiffer } from '../statistics/ratings.ts';
import { measureOptions } from './option-agreement.ts';
import { type AnnotatorNameLookup, NOT_CATEGORIES, pair, measureAllPairs, type Rated } from './pairs.ts';
import { countedAnswers, type SheetItem, type SheetScorer } from './sheet.ts';
import { type ComparedItem, summarizeComparisons } from './similarity.ts';

const figure = z.number().nullable();

export const agreement = z
  .object({
    level: z.enum(LEVELS).nullable(),
    items: count.describe('Those with two or more counted answers'),
    differing: count,
    varied_items: count.describe('Those with an answer other than the most common one. Alpha rests on them'),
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
  mean_iou: figure.describe('Of marks: the mean pairwise overlap of characters, averaged over items'),
  mean_tau: figure.describe("Of a ranking: the mean pairwise Kendall's tau, averaged over items"),
  options: z.array(agreement.extend({ value: jsonValue, label: z.string() })).describe("A multi-select's"),
});
export type ScorerAgreement = z.infer<typeof scorerAgreement>;

const PICKED_OR_NOT = { level: 'nominal', categories: 2 } as const;

export function getRatingScale(question: Question, option?: Json): RatingScale | undefined {
  return getKind(question).measuring.ratingScale(question, option);
}

function collectRatings(items: SheetItem[], ref: string, { rate }: RatingScale): Rated {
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

/** Measures agreement among the counted answers. Rulings play no part. Without `nameOf`, the pairs are left out. */
export function measureAgreement(
  items: SheetItem[],
  { ref, question }: SheetScorer,
  scale: RatingScale,
  nameOf?: AnnotatorNameLookup,
): Agreement {
  const { level, categories } = scale;
  const all = collectRatings(items, ref, scale);
  const differ = (a: number, b: number): boolean => ratingsDiffer(question, a, b);
  return toAgreement(scale, {
    ...exactAgreement(all.ratings, categories ?? 0),
    items: all.ratings.length,
    differing: all.ratings.filter((ratings) => extremesDiffer(ratings, differ)).length,
    varied_items: countVariedItems(all.ratings),
    alpha: krippendorffAlpha(all.ratings, level),
    pairs: nameOf ? measureAllPairs(all, level, nameOf, differ) : [],
  });
}

type Figures = ExactAgreement & Pick<Agreement, 'items' | 'differing' | 'varied_items' | 'pairs'> & { alpha: Estimate };

function toAgreement({ level, categories }: Omit<RatingScale, 'rate'>, figures: Figures): Agreement {
  const { items, differing, varied_items, alpha, percent, fleiss, gwet, pairs } = figures;
  return {
    level,
    items,
    differing,
    varied_items,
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
  varied_items: 0,
  alpha: null,
  alpha_interval: null,
  percent_agreement: null,
  fleiss_kappa: null,
  gwet_ac1: null,
  pairs: [],
};

const NO_SIMILARITY = { mean_iou: null, mean_tau: null };

/** `compared` is needed only for a kind that measures the similarity of answers. */
export function measureScorerAgreement(
  items: SheetItem[],
  scorer: SheetScorer,
  nameOf: AnnotatorNameLookup,
  compared: ComparedItem[] = [],
): ScorerAgreement {
  const { ref, question } = scorer;
  const { similarity } = getKind(question).measuring;
  if (similarity) {
    const { mean, ...figures } = summarizeComparisons(compared);
    return { scorer_ref: ref, ...UNMEASURED, ...NO_SIMILARITY, ...figures, [similarity.figure]: mean, options: [] };
  }
  const separateOptions = listSeparateOptions(question, () => items.flatMap((item) => countedAnswers(item, ref)));
  if (separateOptions) {
    const options = measureOptions(items, ref, separateOptions, nameOf).map(({ value, label, ...figures }) => ({
      value,
      label,
      ...toAgreement(PICKED_OR_NOT, figures),
    }));
    const reason = 'A multi-select is measured for each of its options.';
    return { scorer_ref: ref, ...UNMEASURED, ...NO_SIMILARITY, level: 'nominal', reason, options };
  }
  const scale = getRatingScale(question);
  const whole = scale
    ? measureAgreement(items, scorer, scale, nameOf)
    : { ...UNMEASURED, level: null, reason: 'Agreement is not measured on free-form answers.' };
  return { scorer_ref: ref, ...whole, ...NO_SIMILARITY, options: [] };
}
