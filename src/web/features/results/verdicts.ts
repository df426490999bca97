import type { Agreement } from '../../../domain/results/agreement.ts';
import type { Comparison } from '../../../domain/results/judge.ts';
import { FEWEST_ITEMS_EACH, passesAltTest } from '../../../domain/statistics/alt-test.ts';
import { type Estimate, sum } from '../../../domain/statistics/estimate.ts';
import type { Tone } from '../../ui/badges/badge.tsx';
import { formatCount, pluralize } from '../../ui/format.ts';

/** These are Krippendorff's customary thresholds for alpha. */
export const RELIABLE = 0.8;
export const TENTATIVE = 0.667;
const FEW_ITEMS = 30;
/** A verdict needs this many items with an answer other than the most common one. */
const FEW_VARIED = 10;
/** A judge gets a verdict only if it gave a usable value on this share of the settled items. */
const LEAST_COVERAGE = 0.9;

interface Verdict {
  tone: Tone;
  word: string;
  sentence: string;
}

const cannotTell = (sentence: string): Verdict => ({ tone: 'neutral', word: 'Cannot tell', sentence });
const tooEarly = (sentence: string): Verdict => ({ tone: 'neutral', word: 'Too early', sentence });

const tooAlike = (varied: number): Verdict =>
  tooEarly(
    `One answer dominates: any other was given on only ${pluralize(varied, 'item')}. It takes about ${FEW_VARIED} to tell.`,
  );

/** A verdict is given only if it holds for the whole interval. */
function verdictForRange(low: number, high: number): Verdict {
  if (low >= RELIABLE)
    return { tone: 'accent', word: 'Reliable', sentence: 'People agree well enough to rely on these answers.' };
  if (low >= TENTATIVE) {
    const more = high >= RELIABLE ? ' More items could show them to be reliable.' : '';
    return {
      tone: 'warning',
      word: 'Tentative',
      sentence: `People mostly agree: enough for tentative conclusions.${more}`,
    };
  }
  if (high >= TENTATIVE) {
    const sentence = 'The interval is too wide to tell whether people agree well enough. More items would narrow it.';
    return { tone: 'neutral', word: 'Uncertain', sentence };
  }
  const sentence =
    low > 0
      ? 'People differ too often to rely on one answer.'
      : 'People may agree no more than chance would have them.';
  return { tone: 'danger', word: 'Unreliable', sentence };
}

export function agreementVerdict(agreement: Agreement): Verdict {
  const { alpha, alpha_interval: interval, gwet_ac1: ac1, items, varied_items: varied, reason } = agreement;
  if (alpha === null) return cannotTell(reason ?? '');
  if (items < FEW_ITEMS) return tooEarly(`It takes about ${FEW_ITEMS} items with two answers each to tell.`);
  if (varied < FEW_VARIED) return tooAlike(varied);
  const verdict = verdictForRange(...(interval ?? [alpha, alpha]));
  return alpha < TENTATIVE && (ac1 ?? 0) >= RELIABLE
    ? { ...verdict, sentence: `${verdict.sentence} One answer dominates, so the few differences weigh heavily.` }
    : verdict;
}

/** Returns the judge's figure, and the same measure among the annotators. */
export function judgeAndHumanFigures({ closeness, classification, humans }: Comparison): {
  name: string;
  judge: Estimate | undefined;
  people: number | null;
} {
  return closeness
    ? { name: 'Alpha', judge: closeness.alpha, people: humans?.alpha ?? null }
    : { name: 'Kappa', judge: classification?.kappa, people: humans?.fleiss_kappa ?? null };
}

/** Says why nothing good can be said of the judge yet, whatever its figures are. */
function findObstacle({ compared, left_out: left, matrix }: Comparison): Verdict | undefined {
  const settled = compared + left.unfit + left.unscored;
  if (compared < LEAST_COVERAGE * settled) {
    return cannotTell(
      `The judge gave a usable value on only ${formatCount(compared)} of the ${pluralize(settled, 'item')} that people settled.`,
    );
  }
  if (compared < FEW_ITEMS)
    return tooEarly(`It takes about ${FEW_ITEMS} items with a final value and a score to tell.`);
  const varied = compared - Math.max(0, ...matrix.map(sum));
  return varied < FEW_VARIED ? tooAlike(varied) : undefined;
}

function compareWithPeople(comparison: Comparison): Verdict {
  const { judge, people } = judgeAndHumanFigures(comparison);
  if (judge?.value == null) return cannotTell(judge?.reason ?? '');
  if (people === null) return cannotTell('There is no figure for how well people agree, to hold the judge against.');
  if ((comparison.humans?.items ?? 0) < FEW_ITEMS)
    return tooEarly(`It takes about ${FEW_ITEMS} items with two answers each to hold the judge against people.`);
  const [low, high] = judge.interval ?? [judge.value, judge.value];
  if (high < people) {
    const sentence = 'The judge agrees with people clearly less than they do with each other.';
    return { tone: 'danger', word: 'Below people', sentence };
  }
  if (low < people) {
    const sentence =
      'The judge may agree with people more or less than they do with each other. More items would tell.';
    return { tone: 'neutral', word: 'Uncertain', sentence };
  }
  const doubt = people < TENTATIVE ? ' But they differ often themselves.' : '';
  const sentence = `The judge agrees with people as well as they do with each other.${doubt}`;
  return { tone: doubt ? 'warning' : 'accent', word: 'As good as people', sentence };
}

/** A verdict that leaves items out starts by saying so. */
export function judgeVerdict(comparison: Comparison): Verdict {
  const obstacle = findObstacle(comparison);
  if (obstacle) return obstacle;
  const verdict = compareWithPeople(comparison);
  const { compared, left_out: left } = comparison;
  const all = compared + left.unfit + left.unscored + left.unresolved;
  if (compared === all) return verdict;
  return {
    tone: verdict.tone === 'accent' ? 'warning' : verdict.tone,
    word: verdict.word,
    sentence: `This rests on ${formatCount(compared)} of ${pluralize(all, 'item')}. ${verdict.sentence}`,
  };
}

/** Says in a sentence whether the judge can replace a person, or what is missing to tell. */
export function describeReplacement(comparison: Comparison): string {
  const { annotators, won, most_items: most } = comparison.alt_test;
  if (annotators === 0) {
    return `To tell whether the judge can replace a person, it must score ${FEWEST_ITEMS_EACH} items that two people have answered. So far it has ${most}.`;
  }
  const tally = `it passes the test against ${won} of ${pluralize(annotators, 'annotator')}`;
  if (!passesAltTest(comparison.alt_test))
    return `The judge cannot replace a person on this evidence: ${tally}, and needs half.`;
  const obstacle = findObstacle(comparison);
  if (obstacle) return `It is too early to tell whether the judge can replace a person. ${obstacle.sentence}`;
  const gaps = comparison.left_out.unfit + comparison.left_out.unscored;
  const scope = gaps > 0 ? `Leaving out ${pluralize(gaps, 'item')} without a usable score, the` : 'The';
  return `${scope} judge can replace a person: ${tally}.`;
}
