import type { Call } from '../../../domain/calls/call.ts';
import { type JsonObject, sameJson } from '../../../domain/json/json.ts';
import { textToCorrect } from '../../../domain/questions/correction.ts';
import { answerLabel } from '../../../domain/questions/question.ts';
import type { Item, Work } from '../../../domain/queues/item.ts';
import { answersDiffer, finalValue } from '../../../domain/results/final-value.ts';
import { asAnswered, atIssue, type ItemRuling, valuesOf } from '../../../domain/results/rulings.ts';
import { type Answered, rulingOn, type SheetScorer } from '../../../domain/results/sheet.ts';
import type { RulingChanges } from '../../saving/ruling-entries.ts';
import { isTyped } from '../../ui/questions/control.ts';
import { type Form, type FormEvent, type FormQuestion, formQuestions, reduceForm } from '../../ui/questions/form.ts';

/** What is being ruled on. */
export interface Subject {
  item: Item;
  call: Call | null;
  work: Work[];
  rulings: ItemRuling[];
  scorers: SheetScorer[];
  only: string | null;
}

export interface Issue extends FormQuestion {
  scorer: SheetScorer;
  /** What holds without a ruling, in words. */
  otherwise: string;
}

/** The questions in dispute come first and are required. Any other may be ruled on too. */
export function issuesOf({ call, work, scorers, only }: Subject): Issue[] {
  const answered = asAnswered({ work, rulings: [] });
  const disputed = atIssue(answered, scorers, only);
  const others = scorers.filter(
    (scorer) => !disputed.includes(scorer) && (only ?? scorer.object_id) === scorer.object_id,
  );
  return [...disputed, ...others].flatMap((scorer) =>
    formQuestions([scorer], (field) => (call ? textToCorrect(call, field) : undefined)).map((question) => ({
      ...question,
      scorer,
      required: disputed.includes(scorer),
      otherwise: withoutRuling(answered, scorer),
    })),
  );
}

function withoutRuling(answered: Answered, scorer: SheetScorer): string {
  const { source, value } = finalValue(answered, scorer);
  if (value === undefined) return source === 'unanswered' ? 'Nobody’s answer counts' : 'No majority';
  if (!answersDiffer(answered, scorer)) return 'No difference';
  if (scorer.question.kind === 'text' || scorer.question.kind === 'other') return 'Most gave the same answer';
  return `${source === 'median' ? 'Median' : 'Majority'}: ${answerLabel(scorer.question, value)}`;
}

export function startForm(issues: Issue[], rulings: ItemRuling[], { values, withdraw }: RulingChanges): Form {
  const standing = rulings.filter(({ scorer_ref }) => !withdraw.includes(scorer_ref));
  const unruled = issues.findIndex(({ ref, required }) => required && !rulingOn({ rulings }, ref));
  return {
    answers: { ...valuesOf(standing), ...values },
    cursor: { index: Math.max(unruled, 0), focus: 'question' },
  };
}

/** As the annotator's form, but the caret enters a field only on purpose: there it would swallow the keys that take an answer. */
export function reduceRuling(issues: Issue[], form: Form, event: FormEvent): Form {
  const { index } = form.cursor;
  const control = issues[index]?.control;
  const edits = event.type === 'key' && event.key === 'E' && control && isTyped(control);
  if (edits) return { ...form, cursor: { index, focus: 'field' } };
  const next = reduceForm(issues, form, event);
  const moved = next.cursor.index !== index;
  if (event.type === 'key' && !moved) return next;
  // Else a second thought on the last difference would overrule a question on which people agree.
  const stays = (event.type === 'key' || event.type === 'answer') && moved && !issues[next.cursor.index]?.required;
  if (stays) return { ...next, cursor: { index: event.type === 'answer' ? event.index : index, focus: 'question' } };
  const wandersIn = next.cursor !== form.cursor && next.cursor.focus === 'field';
  return wandersIn ? { ...next, cursor: { ...next.cursor, focus: 'question' } } : next;
}

export const NO_CHANGES: RulingChanges = { values: {}, withdraw: [] };

export function isChange({ values, withdraw }: RulingChanges): boolean {
  return Object.keys(values).length + withdraw.length > 0;
}

/** Only what differs from the rulings shown, so that another manager's ruling on another question stays. */
export function changesTo(issues: Issue[], rulings: ItemRuling[], answers: JsonObject): RulingChanges {
  const changed = issues
    .map(({ ref }) => ref)
    .filter((ref) => !sameJson(rulingOn({ rulings }, ref)?.value, answers[ref]));
  return {
    values: Object.fromEntries(Object.entries(answers).filter(([ref]) => changed.includes(ref))),
    withdraw: changed.filter((ref) => answers[ref] === undefined),
  };
}
