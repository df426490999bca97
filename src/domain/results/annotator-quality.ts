// How each person's answers compare with the gold rulings and with other people's, and who stands out.
import { z } from 'zod';
import { isImportedAnnotator } from '../accounts/imported.ts';
import { median } from '../statistics/median.ts';
import { answersMatch, isMatchable, matchShare, MatchTally } from './matches.ts';
import { findRuling, type Sheet, type SheetItem, type SheetScorer } from './sheet.ts';
import { type AnnotatorTally, tallyAnnotators } from './tallies.ts';

/** Someone is fast if they take less than this part of the time that the others typically take. */
const FAST_RATIO = 1 / 3;
/** Someone is far from the rest if they agree this much less than the others typically do, and not by chance. */
const FAR_GAP = 0.1;
const FEWEST_ITEMS = 10;

export const annotatorQuality = z.object({
  accuracy: matchShare.describe('How often their answers match the rulings on gold items, practice aside'),
  agreement: matchShare.describe("How often their counted answers match other people's"),
  unusual: z.array(z.enum(['fast', 'far'])),
});
export type AnnotatorQuality = z.infer<typeof annotatorQuality>;

function tallyAccuracy(items: SheetItem[], scorers: SheetScorer[]): MatchTally {
  const tally = new MatchTally();
  for (const item of items.filter(({ gold }) => gold === 'scored')) {
    for (const { annotator_id, answers } of item.work) {
      const outcomes = scorers.flatMap(({ ref, question }) => {
        const [given, ruled] = [answers[ref], findRuling(item, ref)?.value];
        return given === undefined || ruled === undefined ? [] : answersMatch(question, given, ruled);
      });
      tally.addItem(annotator_id, outcomes.filter(Boolean).length, outcomes.length);
    }
  }
  return tally;
}

/** This runs over every pair of answers in the queue, so it makes no lists. */
function tallyAgreement(items: SheetItem[], scorers: SheetScorer[]): MatchTally {
  const tally = new MatchTally();
  for (const { work } of items) {
    for (const own of work) {
      if (!own.counted || work.length < 2) continue;
      let [matches, compared] = [0, 0];
      for (const { ref, question } of scorers) {
        const given = own.answers[ref];
        for (const other of work) {
          const theirs = other.answers[ref];
          if (other === own || !other.counted || given === undefined || theirs === undefined) continue;
          compared++;
          if (answersMatch(question, given, theirs)) matches++;
        }
      }
      tally.addItem(own.annotator_id, matches, compared);
    }
  }
  return tally;
}

type Measured = Omit<AnnotatorTally, 'annotator'> & Omit<AnnotatorQuality, 'unusual'> & { id: string };

function getTypicalTime({ id, completed, extra, gold, median_ms }: Measured): number | undefined {
  return isImportedAnnotator(id) || completed + extra + gold < FEWEST_ITEMS ? undefined : (median_ms ?? undefined);
}

function isFast(person: Measured, others: Measured[]): boolean {
  const typical = median(others.flatMap((other) => getTypicalTime(other) ?? []));
  return typical !== null && (getTypicalTime(person) ?? Infinity) < typical * FAST_RATIO;
}

function isFar({ agreement }: Measured, others: Measured[]): boolean {
  const typical = median(
    others.flatMap((other) => (other.agreement && other.agreement.items >= FEWEST_ITEMS ? other.agreement.share : [])),
  );
  if (!agreement?.interval || typical === null || agreement.items < FEWEST_ITEMS) return false;
  return agreement.interval[1] < typical && agreement.share < typical - FAR_GAP;
}

export function measureAnnotators({ items, scorers }: Sheet): (Measured & AnnotatorQuality)[] {
  const matchable = scorers.filter(({ question }) => isMatchable(question));
  const [accuracy, agreement] = [tallyAccuracy(items, matchable), tallyAgreement(items, matchable)];
  const people = Array.from(tallyAnnotators(items), ([id, tally]) => ({
    id,
    ...tally,
    accuracy: accuracy.get(id),
    agreement: agreement.get(id),
  }));
  return people.map((person) => {
    const others = people.filter((other) => other !== person);
    const signs = { fast: isFast(person, others), far: isFar(person, others) };
    return { ...person, unusual: (['fast', 'far'] as const).filter((sign) => signs[sign]) };
  });
}
