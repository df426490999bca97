// The items behind a bar, a cell or a count.
import { z } from 'zod';
import { jsonValue } from '../common-schemas.ts';
import { hasPick } from '../questions/answer-values.ts';
import { match, matchesBucket } from '../questions/buckets.ts';
import { Refusal } from '../refusal.ts';
import { answersDiffer, disputedScorers, finalValue } from './final-value.ts';
import { listAnswersToCount } from './first-answers.ts';
import { createJudgeReader, judgedValue, pairing } from './judge-reading.ts';
import { countedAnswers, type Sheet, type SheetItem, type SheetScorer } from './sheet.ts';
import { splitItems } from './split.ts';
import { classifyWork, isUnresolved, workKind } from './tallies.ts';

const inBucket = z.object({
  scorer_ref: z.string(),
  match,
  group: z.object({ path: z.string(), text: z.string().nullable() }).optional().describe('As the split gave it'),
});

export const selection = z.discriminatedUnion('kind', [
  inBucket.extend({ kind: z.literal('answers') }),
  inBucket.extend({ kind: z.literal('finals') }),
  z.object({ kind: z.literal('work'), annotator_id: z.string(), work: workKind }),
  z.object({ kind: z.literal('unresolved'), scorer_ref: z.string().optional() }),
  z.object({
    kind: z.literal('differing'),
    scorer_ref: z.string(),
    option: jsonValue.optional(),
    annotator_ids: z.tuple([z.string(), z.string()]).optional(),
  }),
  pairing.extend({ kind: z.literal('judged'), final: match, judge: match }),
  pairing.extend({ kind: z.literal('scored'), text: z.string().describe("The judge's value; empty for none") }),
]);
type Selection = z.infer<typeof selection>;

/** Returns the path whose texts `selectItems` needs. */
export function getSelectionPath(wanted: Selection): string | undefined {
  if ('path' in wanted) return wanted.path;
  return 'group' in wanted ? wanted.group?.path : undefined;
}

export function getSheetScorer({ scorers }: Sheet, ref: string): SheetScorer {
  const scorer = scorers.find((one) => one.ref === ref);
  if (!scorer) throw new Refusal(400, `${ref} is not a scorer of this queue.`);
  return scorer;
}

/** `texts` holds the text at the selection's path for each call id. */
export function selectItems(sheet: Sheet, wanted: Selection, texts: ReadonlyMap<string, string>): SheetItem[] {
  const group = 'group' in wanted ? wanted.group : undefined;
  const items = group ? splitItems(sheet.items, texts).find(({ text }) => text === group.text)?.items : sheet.items;
  return items?.filter(createItemFilter(sheet, wanted, texts)) ?? [];
}

function createItemFilter(
  sheet: Sheet,
  wanted: Selection,
  texts: ReadonlyMap<string, string>,
): (item: SheetItem) => boolean {
  if (wanted.kind === 'work') {
    return (item) =>
      item.work.some((work) => work.annotator_id === wanted.annotator_id && classifyWork(work, item) === wanted.work);
  }
  if (wanted.kind === 'unresolved') {
    const scorers = wanted.scorer_ref === undefined ? undefined : [getSheetScorer(sheet, wanted.scorer_ref)];
    return (item) => isUnresolved(item, scorers ?? disputedScorers(item, sheet.scorers));
  }
  const scorer = getSheetScorer(sheet, wanted.scorer_ref);
  switch (wanted.kind) {
    case 'answers':
      return (item) => listAnswersToCount(item, scorer).some((value) => matchesBucket(wanted.match, value));
    case 'finals':
      return (item) => matchesBucket(wanted.match, finalValue(item, scorer).value);
    case 'differing': {
      const { option, annotator_ids: ids } = wanted;
      return (item) => {
        const between = { work: item.work.filter((work) => ids?.includes(work.annotator_id) ?? true) };
        if (option === undefined) return answersDiffer(between, scorer);
        return new Set(countedAnswers(between, scorer.ref).map((value) => hasPick(value, option))).size > 1;
      };
    }
    case 'scored':
      return (item) => (texts.get(item.call_id) ?? '') === wanted.text && finalValue(item, scorer).value !== undefined;
    case 'judged': {
      const read = createJudgeReader(wanted, scorer.question);
      return (item) => {
        const text = texts.get(item.call_id);
        if (!text || !matchesBucket(wanted.judge, read(text))) return false;
        return matchesBucket(wanted.final, judgedValue(wanted, scorer.question, finalValue(item, scorer).value));
      };
    }
  }
}
