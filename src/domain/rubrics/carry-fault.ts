// What a change of rubric may say, and what it inherits where it is silent.
import { isJsonObject, type Json, type JsonObject, sameJson } from '../json/json.ts';
import { stringifyJson } from '../json/json-text.ts';
import { findAnswerFault } from '../questions/answer-fault.ts';
import { valueKey } from '../questions/answer-values.ts';
import { quoteScorer } from '../queues/condition-fault.ts';
import type { Conditions, QueueScorer } from '../queues/queue.ts';
import { mapValue } from './carry.ts';
import type { Carry, Mapping } from './rubric.ts';

/** Returns the schema of one pick of a list, or of its label if the picks are objects. */
function findPickSchema({ type, items }: JsonObject, pick: Json): JsonObject | undefined {
  if (type !== 'array') return undefined;
  if (!isJsonObject(items)) return {};
  const label = isJsonObject(items.properties) && !isJsonObject(pick) ? items.properties.label : undefined;
  return isJsonObject(label) ? label : items;
}

/** `earlier` is the same question in the versions before. */
export function findCarryFault(scorer: QueueScorer, earlier: QueueScorer[], mappings: Mapping[]): string | undefined {
  const schema = scorer.spec?.field_schema ?? {};
  const hadPicks = earlier.length === 0 || earlier.some(({ spec }) => spec?.field_schema.type === 'array');
  const subject = `The carry of ${quoteScorer(scorer)} maps`;
  const targets = new Map<unknown, Json>();
  for (const { from, to } of mappings) {
    const other = targets.get(valueKey(from));
    if (other !== undefined && !sameJson(other, to))
      return `${subject} ${stringifyJson(from)} to two different values.`;
    targets.set(valueKey(from), to);
    if (to === null) continue;
    const pickSchema = hadPicks && !Array.isArray(from) ? findPickSchema(schema, to) : undefined;
    const fault = findAnswerFault(pickSchema ?? schema, to);
    if (fault) return `${subject} ${stringifyJson(from)} to ${stringifyJson(to)}, which is invalid. ${fault}`;
  }
  return undefined;
}

function isAllowed({ spec }: QueueScorer, value: Json): boolean {
  const schema = spec?.field_schema ?? {};
  return findAnswerFault(findPickSchema(schema, value) ?? schema, value) === undefined;
}

/**
 * Reads the values of conditions through the carry. Conditions that came with the change are already in its terms, so
 * only their values that are no longer allowed are mapped. Inherited ones lose the values that are gone.
 */
export function carryConditions(
  conditions: Conditions,
  scorers: QueueScorer[],
  carry: Carry,
  origin: 'given' | 'inherited',
): Conditions {
  const carried = Object.entries(conditions).map(([id, condition]) => {
    const earlier = scorers.find(({ object_id }) => object_id === condition.scorer);
    if (!earlier) return [id, condition] as const;
    const values = condition.in.flatMap((value) => {
      if (origin === 'given' && isAllowed(earlier, value)) return [value];
      return [mapValue(value, carry[earlier.ref] ?? []) ?? value].flat();
    });
    const distinct = [...new Map(values.map((value) => [valueKey(value), value])).values()];
    const allowed = distinct.filter((value) => isAllowed(earlier, value));
    return [id, { ...condition, in: origin === 'inherited' && allowed.length > 0 ? allowed : distinct }] as const;
  });
  return Object.fromEntries(carried);
}
