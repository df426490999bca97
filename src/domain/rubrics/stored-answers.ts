// An answer's ref usually says under which rubric it was given. But a carry can map a value that the same ref still
// allows, or a queue can return to an earlier scorer. Only then does the payload name the version as well.
import type { Feedback } from '../feedback/feedback.ts';
import { type Json, type JsonObject, sameJson } from '../json/json.ts';
import { readAnswerValue } from '../results/item-answers.ts';
import { carryAnswer, findAnsweredRubric, type StoredAnswer } from './carry.ts';
import type { Rubric } from './rubric.ts';

export function readRubricVersion(payload: JsonObject | undefined): number | undefined {
  return typeof payload?.rubric_version === 'number' ? payload.rubric_version : undefined;
}

export function toStoredAnswer(ref: string, payload: JsonObject | undefined): StoredAnswer {
  return { ref, value: readAnswerValue(payload), version: readRubricVersion(payload) };
}

export function listStoredAnswers(rows: Feedback[]): StoredAnswer[] {
  return rows.flatMap(({ annotation_ref: ref, payload }) => (ref ? toStoredAnswer(ref, payload) : []));
}

/** Returns what must be added to the payload of an answer or a ruling that is given under the last of `rubrics`. */
export function buildVersionField(rubrics: readonly Rubric[] | undefined, ref: string, value: Json): JsonObject {
  const last = rubrics?.at(-1);
  if (!rubrics || !last?.scorers.some((scorer) => scorer.ref === ref)) return {};
  return sameJson(carryAnswer(rubrics, { ref, value })?.value, value) ? {} : { rubric_version: last.version };
}

/** Returns the answers to scorers that no version has. They are shown as they are, and count for nothing. */
export function collectStrayAnswers(rubrics: readonly Rubric[], stored: readonly StoredAnswer[]): JsonObject {
  const stray = stored.filter((answer) => findAnsweredRubric(rubrics, answer) < 0);
  return Object.fromEntries(stray.map(({ ref, value }) => [ref, value]));
}
