import type { Agreement } from '../../../domain/results/agreement.ts';
import type { Comparison } from '../../../domain/results/judge.ts';
import type { Estimate } from '../../../domain/statistics/estimate.ts';
import type { Tone } from '../../ui/badges/badge.tsx';

/** These are Krippendorff's customary thresholds for alpha. */
export const RELIABLE = 0.8;
export const TENTATIVE = 0.667;
const FEW_ITEMS = 30;

interface Verdict {
  tone: Tone;
  word: string;
  sentence: string;
}

const cannotTell = (sentence: string): Verdict => ({ tone: 'neutral', word: 'Cannot tell', sentence });
const tooEarly = (sentence: string): Verdict => ({ tone: 'neutral', word: 'Too early', sentence });

function plainVerdict(alpha: number): Verdict {
  if (alpha >= RELIABLE)
    return { tone: 'accent', word: 'Reliable', sentence: 'People agree well enough to rely on these answers.' };
  if (alpha >= TENTATIVE)
    return { tone: 'warning', word: 'Tentative', sentence: 'People mostly agree: enough for tentative conclusions.' };
  const sentence =
    alpha > 0 ? 'People differ too often to rely on one answer.' : 'People agree no more than chance would have them.';
  return { tone: 'danger', word: 'Unreliable', sentence };
}

export function agreementVerdict({
  alpha,
  alpha_interval: interval,
  gwet_ac1: ac1,
  items,
  reason,
}: Agreement): Verdict {
  if (alpha === null) return cannotTell(reason ?? '');
  if (items < FEW_ITEMS) return tooEarly(`It takes about ${FEW_ITEMS} items with two answers each to tell.`);
  const verdict = plainVerdict(alpha);
  const notes = [verdict.sentence];
  if (alpha < TENTATIVE && (ac1 ?? 0) >= RELIABLE)
    notes.push('One answer dominates, so the few differences weigh heavily.');
  if (interval?.some((end) => plainVerdict(end).word !== verdict.word)) notes.push('More items could change this.');
  return { ...verdict, sentence: notes.join(' ') };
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

export function judgeVerdict(comparison: Comparison): Verdict {
  const { judge, people } = judgeAndHumanFigures(comparison);
  if (judge?.value == null) return cannotTell(judge?.reason ?? '');
  if (comparison.compared < FEW_ITEMS) return tooEarly('So few items say little about a judge.');
  if (people === null) return cannotTell('There is no figure for how well people agree, to hold the judge against.');
  if (judge.value >= people) {
    const doubts = [
      people < TENTATIVE && 'But they differ often themselves.',
      comparison.left_out.unresolved > 0 && 'The unresolved items, which may be the hardest, are left out.',
      (judge.interval?.[0] ?? people) < people && 'More items could change this.',
    ].filter(Boolean);
    const sentence = ['The judge agrees with people as well as they do with each other.', ...doubts].join(' ');
    return { tone: doubts.length > 0 ? 'warning' : 'accent', word: 'As good as people', sentence };
  }
  return (judge.interval?.[1] ?? judge.value) < people
    ? {
        tone: 'danger',
        word: 'Below people',
        sentence: 'The judge agrees with people clearly less than they do with each other.',
      }
    : {
        tone: 'warning',
        word: 'Near people',
        sentence: 'The judge is behind people, but by no more than chance could explain.',
      };
}
