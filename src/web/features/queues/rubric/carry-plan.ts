// What the settings form makes of old answers when a question's options change.
import { type Json, sameJson } from '../../../../domain/json/json.ts';
import { valueKey } from '../../../../domain/questions/answer-values.ts';
import type { Option } from '../../../../domain/questions/options.ts';
import { collectConditions } from '../../../../domain/queues/conditions.ts';
import type { QueueScorer } from '../../../../domain/queues/queue.ts';
import { compareOptions, guessRenamedOption } from '../../../../domain/rubrics/option-changes.ts';
import type { Carry } from '../../../../domain/rubrics/rubric.ts';

/** What the manager chose for one old option. A `to` of null asks again. */
export interface CarryChoice {
  objectId: string;
  from: Json;
  to: Json;
}

export interface OptionCarry {
  from: Option;
  /** It is undefined if the question is asked again. */
  to: Option | undefined;
  isGone: boolean;
  isGuess: boolean;
}

export interface QuestionCarry {
  scorer: QueueScorer;
  options: Option[];
  rows: OptionCarry[];
}

/** Plans the carry of each question whose options have changed. The last choice for an option stands while it is possible. */
export function planCarry(saved: QueueScorer[], scorers: QueueScorer[], choices: CarryChoice[]): QuestionCarry[] {
  return scorers.flatMap((scorer) => {
    const old = saved.find(({ object_id }) => object_id === scorer.object_id);
    const changes = old && old.ref !== scorer.ref ? compareOptions(old, scorer) : undefined;
    if (!changes || changes.gone.length + changes.added.length === 0) return [];
    const findOption = (value: Json): Option | undefined => changes.after.find((one) => sameJson(one.value, value));
    const rows = changes.before.map((from): OptionCarry => {
      const isGone = changes.gone.includes(from);
      const choice = choices.findLast((one) => one.objectId === scorer.object_id && sameJson(one.from, from.value));
      if (choice && (choice.to === null || findOption(choice.to)))
        return { from, to: findOption(choice.to), isGone, isGuess: false };
      const to = isGone ? guessRenamedOption(changes, from) : findOption(from.value);
      return { from, to, isGone, isGuess: isGone && to !== undefined };
    });
    return { scorer, options: changes.after, rows };
  });
}

/** An option that is gone needs no mapping to be asked again. Without one, its answers stand again if it is put back. */
export function toCarry(plan: QuestionCarry[]): Carry {
  const needsMapping = ({ from, to, isGone }: OptionCarry): boolean =>
    isGone ? to !== undefined : !sameJson(from.value, to?.value);
  return Object.fromEntries(
    plan.map(({ scorer, rows }) => [
      scorer.ref,
      rows.filter(needsMapping).map(({ from, to }) => ({ from: from.value, to: to?.value ?? null })),
    ]),
  );
}

/** A condition follows an option that was renamed or merged, and lets go of one that is gone without a successor. */
export function carryConditions(scorers: QueueScorer[], plan: QuestionCarry[]): QueueScorer[] {
  return scorers.map((scorer) => {
    const { condition } = scorer;
    const rows = plan.find((one) => one.scorer.object_id === condition?.scorer)?.rows;
    if (!condition || !rows) return scorer;
    const values = condition.in.flatMap((value) => {
      const row = rows.find(({ from, isGone }) => isGone && sameJson(from.value, value));
      return row ? (row.to ? [row.to.value] : []) : [value];
    });
    const distinct = new Map(values.map((value) => [valueKey(value), value]));
    return { ...scorer, condition: { ...condition, in: [...distinct.values()] } };
  });
}

export function isSameRubric(a: QueueScorer[], b: QueueScorer[]): boolean {
  const list = (scorers: QueueScorer[]): Json => scorers.map(({ ref, required }) => [ref, required]);
  return sameJson(list(a), list(b)) && sameJson(collectConditions(a), collectConditions(b));
}

/** Whether the change only rewords, reorders or removes, so that it gives nobody more to answer. */
export function isRewording(saved: QueueScorer[], scorers: QueueScorer[], plan: QuestionCarry[]): boolean {
  const before = carryConditions(saved, plan);
  return scorers.every((scorer) => {
    const old = before.find(({ object_id }) => object_id === scorer.object_id);
    if (!scorer.required) return true;
    if (!old?.required || !sameJson(old.condition ?? null, scorer.condition ?? null)) return false;
    const rows = plan.find((one) => one.scorer.ref === scorer.ref)?.rows;
    return rows ? rows.every(({ to }) => to) : sameJson(old.spec?.field_schema, scorer.spec?.field_schema);
  });
}
