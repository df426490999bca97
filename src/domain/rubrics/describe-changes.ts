// Puts the difference between two versions of a rubric into sentences.
import { type Json, sameJson } from '../json/json.ts';
import { describeQuestion } from '../questions/describe-question.ts';
import { formatOption, type Option } from '../questions/options.ts';
import { describeCondition } from '../queues/condition-fault.ts';
import { type QueueScorer, scorerName } from '../queues/queue.ts';
import { mapValue } from './carry.ts';
import { compareOptions } from './option-changes.ts';
import type { Rubric } from './rubric.ts';

type Version = Pick<Rubric, 'scorers' | 'carry'>;

function findQuestion({ scorers }: Version, { object_id }: QueueScorer): QueueScorer | undefined {
  return scorers.find((scorer) => scorer.object_id === object_id);
}

function quote(scorer: QueueScorer): string {
  return `“${scorerName(scorer)}”`;
}

/** Says what differs between the first and the last of these consecutive versions. A new order is not mentioned. */
export function describeRubricChanges([first, ...later]: readonly Version[]): string[] {
  const last = later.at(-1);
  if (!first || !last) return [];
  const changed = last.scorers.flatMap((scorer) => {
    const old = findQuestion(first, scorer);
    const condition = describeCondition(last.scorers, scorer);
    if (!old) return `${quote(scorer)} is a new question${condition ? `, asked only if ${condition}` : ''}.`;
    const when = condition ? `asked only if ${condition}` : 'always asked';
    return [
      ...describeWording(old, scorer),
      ...describeAnswers(old, scorer, later),
      ...(old.required === scorer.required
        ? []
        : [`${quote(scorer)} is now ${scorer.required ? 'required' : 'optional'}.`]),
      ...(sameJson(old.condition ?? null, scorer.condition ?? null) ? [] : [`${quote(scorer)} is now ${when}.`]),
    ];
  });
  const removed = first.scorers.filter((old) => !findQuestion(last, old));
  return [...changed, ...removed.map((old) => `${quote(old)} is no longer asked.`)];
}

function describeWording(old: QueueScorer, scorer: QueueScorer): string[] {
  const sentences = scorerName(old) === scorerName(scorer) ? [] : [`${quote(old)} now reads ${quote(scorer)}.`];
  const help = scorer.spec?.description ?? '';
  if (help === (old.spec?.description ?? '')) return sentences;
  return [...sentences, `The help for ${quote(scorer)} ${help ? `now says: ${help}` : 'is gone.'}`];
}

function describeAnswers(old: QueueScorer, scorer: QueueScorer, later: Version[]): string[] {
  const changes = compareOptions(old, scorer);
  const schema = scorer.spec?.field_schema ?? {};
  if (!changes) {
    if (sameJson(old.spec?.field_schema ?? {}, schema)) return [];
    return [`${quote(scorer)} takes other answers now (${describeQuestion(schema)}).`];
  }
  const carry = ({ value }: Option): Json | undefined => {
    const carried = later.reduce<Json | undefined>(
      (given, version) =>
        given === undefined ? given : mapValue(given, version.carry[findQuestion(version, scorer)?.ref ?? ''] ?? []),
      value,
    );
    return changes.after.some((option) => sameJson(option.value, carried)) ? carried : undefined;
  };
  const parts = changes.before.flatMap((option) => {
    const carried = carry(option);
    if (carried === undefined) return `“${option.label}” is ${changes.gone.includes(option) ? 'gone' : 'asked again'}`;
    const label = formatOption(changes.after, carried);
    return label === option.label ? [] : `“${option.label}” is now “${label}”`;
  });
  const successors = changes.before.map(carry);
  const added = changes.added.filter(({ value }) => !successors.some((one) => sameJson(one, value)));
  parts.push(...added.map(({ label }) => `“${label}” is new`));
  return parts.length > 0 ? [`In ${quote(scorer)}, ${new Intl.ListFormat('en').format(parts)}.`] : [];
}
