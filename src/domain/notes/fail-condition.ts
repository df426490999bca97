import { listCategories, parseQuestion } from '../questions/question.ts';
import { type Condition, type QueueScorer, scorerName } from '../queues/queue.ts';

const FAIL_OPTION = /^(fail(ed|s|ure)?|bad|incorrect|wrong)$/i;
const PASS_QUESTION = /^(is.)?(pass(ed|es)?|correct|good|ok|acceptable|success(ful)?|solved|resolved)\b/i;
const FAIL_QUESTION = /^fail(ed|s|ure)?\??$/i;

/** Returns the answer by which this queue says that a call failed, if one of its questions is plainly of that sort. */
export function findFailCondition(scorers: QueueScorer[]): Condition | undefined {
  const candidates = scorers.flatMap((scorer) => {
    const schema = scorer.spec?.field_schema;
    if (!schema || schema.type === 'array' || !scorer.required) return [];
    return { id: scorer.object_id, name: scorerName(scorer), options: listCategories(parseQuestion(schema)) ?? [] };
  });
  for (const { id, options } of candidates) {
    const fail = options.find(({ label }) => FAIL_OPTION.test(label));
    if (fail) return { scorer: id, in: [fail.value] };
  }
  for (const { id, name, options } of candidates) {
    if (!options.some(({ value }) => value === false)) continue;
    if (FAIL_QUESTION.test(name)) return { scorer: id, in: [true] };
    if (PASS_QUESTION.test(name)) return { scorer: id, in: [false] };
  }
  return undefined;
}
