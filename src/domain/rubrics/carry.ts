// Stored answers keep their version and value. Everything that shows or counts them reads them through this file.
// `rubrics` is always what `listCarriedRubrics` returns: the oldest first, and last the one to carry the answers into.
import { isJsonObject, type Json, type JsonObject, sameJson } from '../json/json.ts';
import { findAnswerFault } from '../questions/answer-fault.ts';
import { valueKey } from '../questions/answer-values.ts';
import { keepAskedAnswers } from '../queues/conditions.ts';
import type { QueueScorer } from '../queues/queue.ts';
import type { Mapping, Rubric } from './rubric.ts';

export interface StoredAnswer {
  ref: string;
  value: Json;
  /** The version under which it was given. Without it, the answer is read from the first version that has its ref. */
  version?: number;
}

function findMapping(mappings: Mapping[], value: Json): Mapping | undefined {
  return mappings.find(({ from }) => sameJson(from, value));
}

/** A pick that is an object, such as a mark, is known by its label. */
function mapPick(pick: Json, mappings: Mapping[]): Json | undefined {
  if (!isJsonObject(pick) || pick.label === undefined) return mapValue(pick, mappings);
  const label = mapValue(pick.label, mappings);
  return label === undefined ? undefined : { ...pick, label };
}

/**
 * Applies one change's mappings to a value, or else to each of its picks. Returns undefined if the question must be
 * asked again.
 */
export function mapValue(value: Json, mappings: Mapping[]): Json | undefined {
  const whole = findMapping(mappings, value);
  if (whole) return whole.to ?? undefined;
  if (!Array.isArray(value)) return value;
  const picks = value.flatMap((pick) => [mapPick(pick, mappings)]).filter((pick) => pick !== undefined);
  if (picks.length < value.length) return undefined;
  // Two picks that are merged become one.
  return sameJson(picks, value) ? value : [...new Map(picks.map((pick) => [valueKey(pick), pick])).values()];
}

/** Returns the place in `rubrics` of the version under which the answer was given, or -1 if none has its ref. */
export function findAnsweredRubric(rubrics: readonly Rubric[], { ref, version }: Omit<StoredAnswer, 'value'>): number {
  const hasRef = ({ scorers }: Rubric): boolean => scorers.some((scorer) => scorer.ref === ref);
  const named = version === undefined ? -1 : rubrics.findIndex((one) => one.version === version && hasRef(one));
  return named >= 0 ? named : rubrics.findIndex(hasRef);
}

/** Returns the scorer that asks the same question as `ref` in the last version, if that still asks it. */
export function findCurrentScorer(rubrics: readonly Rubric[], ref: string): QueueScorer | undefined {
  const old = rubrics[findAnsweredRubric(rubrics, { ref })]?.scorers.find((scorer) => scorer.ref === ref);
  return old && findScorer(rubrics.at(-1), old.object_id);
}

function findScorer(rubric: Rubric | undefined, objectId: string): QueueScorer | undefined {
  return rubric?.scorers.find(({ object_id }) => object_id === objectId);
}

/**
 * Reads one answer under the last version, or returns undefined if it does not carry. Only the result has to be valid,
 * so a later change can put back an option that was removed by mistake, or supply a forgotten mapping.
 */
export function carryAnswer(rubrics: readonly Rubric[], answer: StoredAnswer): StoredAnswer | undefined {
  const current = findCurrentScorer(rubrics, answer.ref);
  if (!current) return undefined;
  let value: Json | undefined = answer.value;
  for (const later of rubrics.slice(findAnsweredRubric(rubrics, answer) + 1)) {
    const mappings = later.carry[findScorer(later, current.object_id)?.ref ?? ''];
    if (mappings) value = mapValue(value, mappings);
    if (value === undefined) return undefined;
  }
  const isUntouched = current.ref === answer.ref && value === answer.value;
  const isValid = isUntouched || (current.spec && !findAnswerFault(current.spec.field_schema, value));
  return isValid ? { ref: current.ref, value } : undefined;
}

/** Reads one person's answers, oldest first, under the last version. The last answer to a question stands. */
export function carryStoredAnswers(rubrics: readonly Rubric[], stored: readonly StoredAnswer[]): JsonObject {
  const carried = new Map<string, Json>();
  for (const answer of stored) {
    const ref = findCurrentScorer(rubrics, answer.ref)?.ref ?? '';
    const value = carryAnswer(rubrics, answer)?.value;
    if (value === undefined) carried.delete(ref);
    else carried.set(ref, value);
  }
  return keepAskedAnswers(rubrics.at(-1)?.scorers ?? [], Object.fromEntries(carried));
}

/** Reads a form's answers, which were given under `version`, under the last version. */
export function carryAnswers(rubrics: readonly Rubric[], answers: JsonObject, version?: number): JsonObject {
  return carryStoredAnswers(
    rubrics,
    Object.entries(answers).map(([ref, value]) => ({ ref, value, version })),
  );
}
