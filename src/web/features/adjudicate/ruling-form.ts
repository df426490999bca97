import type { Call } from '../../../domain/calls/call.ts';
import { type JsonObject, sameJson } from '../../../domain/json/json.ts';
import { textToCorrect } from '../../../domain/questions/correction.ts';
import { formatAnswer, getKind } from '../../../domain/questions/question.ts';
import type { Item, Work } from '../../../domain/queues/item.ts';
import { decideAsked } from '../../../domain/results/asked.ts';
import { answersAreEqual, finalValue } from '../../../domain/results/final-value.ts';
import { toAnswered } from '../../../domain/results/item-answers.ts';
import {
  scorersNeedingRuling,
  type ItemRuling,
  rulingValuesByScorer,
  toDraftRulings,
} from '../../../domain/results/rulings.ts';
import { type Answered, findRuling, type SheetScorer } from '../../../domain/results/sheet.ts';
import type { RulingChanges } from '../../saving/ruling-entries.ts';
import {
  type Form,
  type FormEvent,
  type FormQuestion,
  createFormQuestions,
  findNextShown,
  reduceForm,
} from '../../ui/questions/form.ts';

/** The item that is being ruled on, with everything that was said about it. */
export interface ItemUnderReview {
  item: Item;
  call: Call | null;
  work: Work[];
  rulings: ItemRuling[];
  scorers: SheetScorer[];
  only: string | null;
}

export interface RulingQuestion extends FormQuestion {
  scorer: SheetScorer;
  /** Says what the final value is if nobody rules. */
  valueWithoutRuling: string;
}

/** The questions in dispute come first and are required. Any other may be ruled on too. */
export function listRulingQuestions({ call, work, rulings, scorers, only }: ItemUnderReview): RulingQuestion[] {
  const answered = toAnswered({ work, rulings: [] });
  const disputed = scorersNeedingRuling(answered, scorers, only);
  const others = scorers.filter(
    (scorer) => !disputed.includes(scorer) && (only ?? scorer.object_id) === scorer.object_id,
  );
  const listed = [...disputed, ...others];
  // The form holds the rulings on the questions that it lists. Those on the others stand as they are.
  const unlisted = rulings.filter(({ scorer_ref }) => !listed.some(({ ref }) => ref === scorer_ref));
  const applies = (scorer: SheetScorer, values: JsonObject): boolean =>
    decideAsked({ ...answered, rulings: [...unlisted, ...toDraftRulings(values)] }, scorer) !== 'not_asked';
  return listed.flatMap((scorer) =>
    createFormQuestions([scorer], (field) => (call ? textToCorrect(call, field) : undefined)).map((question) => ({
      ...question,
      scorer,
      required: disputed.includes(scorer),
      isShown: (values) => applies(scorer, values),
      valueWithoutRuling: describeWithoutRuling(answered, scorer),
    })),
  );
}

const METHOD_WORDS = {
  majority: { name: 'Majority', tie: 'No majority' },
  median: { name: 'Median', tie: 'No median' },
  mean_rank: { name: 'By mean rank', tie: 'The mean ranks are tied' },
};

function describeWithoutRuling(answered: Answered, scorer: SheetScorer): string {
  // The question is shown only where it applies, so its condition has nothing to add here.
  const { source, value } = finalValue(answered, { ...scorer, condition: undefined });
  const words = METHOD_WORDS[getKind(scorer.question).merging.method];
  if (value === undefined) return source === 'unanswered' ? 'Nobody’s answer counts' : words.tie;
  if (answersAreEqual(answered, scorer)) return 'No difference';
  const { isFreeForm, measuring } = getKind(scorer.question);
  // Answers that are more or less alike are merged into a value that nobody need have given.
  if (isFreeForm && !measuring.similarity) return 'Most gave the same answer';
  return `${words.name}: ${formatAnswer(scorer.question, value)}`;
}

export function startForm(
  rulingQuestions: RulingQuestion[],
  rulings: ItemRuling[],
  { values, withdraw }: RulingChanges,
): Form {
  const standing = rulings.filter(({ scorer_ref }) => !withdraw.includes(scorer_ref));
  const answers = { ...rulingValuesByScorer(standing), ...values };
  const unruled = rulingQuestions.findIndex(
    ({ ref, required, isShown }) => required && isShown(answers) && !findRuling({ rulings }, ref),
  );
  const index = unruled < 0 ? findNextShown(rulingQuestions, answers, -1) : unruled;
  return { answers, cursor: { index: Math.max(index, 0), focus: 'question' } };
}

/** Works like the annotator's form, but the caret enters a field only on request, since it would swallow the keys that take an answer. */
export function reduceRuling(rulingQuestions: RulingQuestion[], form: Form, event: FormEvent): Form {
  const { index } = form.cursor;
  const control = rulingQuestions[index]?.control;
  const edits = event.type === 'key' && event.key === 'E' && control && control.answeredBy !== 'keys';
  if (edits) return { ...form, cursor: { index, focus: 'field' } };
  const next = reduceForm(rulingQuestions, form, event);
  const moved = next.cursor.index !== index;
  if (event.type === 'key' && !moved) return next;
  // If the cursor moved past the last disputed question, a second key would overrule a question on which people agree.
  const stays =
    (event.type === 'key' || event.type === 'answer') && moved && !rulingQuestions[next.cursor.index]?.required;
  if (stays) return { ...next, cursor: { index: event.type === 'answer' ? event.index : index, focus: 'question' } };
  const entersField = next.cursor !== form.cursor && next.cursor.focus === 'field';
  return entersField ? { ...next, cursor: { ...next.cursor, focus: 'question' } } : next;
}

export const NO_CHANGES: RulingChanges = { values: {}, withdraw: [] };

export function hasChanges({ values, withdraw }: RulingChanges): boolean {
  return Object.keys(values).length + withdraw.length > 0;
}

/**
 * Returns only what differs from the rulings shown, so that another manager's ruling on another question stays. The
 * ruling on a question that these answers hide is withdrawn.
 */
export function findRulingChanges(
  rulingQuestions: RulingQuestion[],
  rulings: ItemRuling[],
  answers: JsonObject,
): RulingChanges {
  const before = rulingValuesByScorer(rulings);
  const changes: RulingChanges = { values: {}, withdraw: [] };
  for (const { ref, isShown } of rulingQuestions) {
    const value = isShown(answers) ? answers[ref] : undefined;
    if (sameJson(before[ref], value) || !(isShown(answers) || isShown(before))) continue;
    if (value === undefined) changes.withdraw.push(ref);
    else changes.values[ref] = value;
  }
  return changes;
}
