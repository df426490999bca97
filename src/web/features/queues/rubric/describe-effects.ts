import type { RubricEffects } from '../../../../domain/rubrics/rubric.ts';
import { formatCount, pluralize } from '../../../ui/format.ts';

const NAMES_LISTED = 8;

function listPeople(people: RubricEffects['annotators']): string {
  if (people.length === 1) return people[0]?.annotator.name ?? '';
  const named = people.slice(0, NAMES_LISTED).map((one) => `${one.annotator.name} (${formatCount(one.follow_ups)})`);
  const others = people.length > NAMES_LISTED ? [pluralize(people.length - NAMES_LISTED, 'other')] : [];
  return new Intl.ListFormat('en').format([...named, ...others]);
}

/** Says what a change of rubric will do to the work that has been done. */
export function describeEffects(effects: RubricEffects): string {
  const { carried_answers: carried, dropped_answers: dropped, items, unreachable } = effects;
  return [
    `${pluralize(carried, 'answer carries', 'answers carry')} over.`,
    dropped > 0 && `${pluralize(dropped, 'answer')} will no longer count, but will stay in the export.`,
    items > 0
      ? `${pluralize(items, 'item comes', 'items come')} back to ${listPeople(effects.annotators)}, who will be asked only what changed.`
      : 'No item comes back.',
    unreachable > 0 &&
      `The work of ${listPeople(effects.unreachable_annotators)} cannot be followed up, because it was imported or its author has lost access.`,
  ]
    .filter(Boolean)
    .join(' ');
}
