// What a condition may rest on, and how it is put into words.
import { type Json, sameJson } from '../json/json.ts';
import { stringifyJson } from '../json/json-text.ts';
import { findAnswerFault } from '../questions/answer-fault.ts';
import { formatOption, type Option } from '../questions/options.ts';
import { listCategories, parseQuestion } from '../questions/question.ts';
import { type QueueScorer, scorerName } from './queue.ts';

/**
 * Returns the answers that a condition on this scorer can list: a few options, any tag, or none at all. A ranking holds
 * every option, so it can tell nothing apart.
 */
export function listConditionValues({ spec }: QueueScorer): Option[] | 'tags' | undefined {
  const schema = spec?.field_schema;
  if (!schema || schema['x-ranks'] || schema['x-marks']) return undefined;
  return schema['x-tags'] ? 'tags' : listCategories(parseQuestion(schema));
}

function canHaveValue(earlier: QueueScorer, value: Json): boolean {
  const values = listConditionValues(earlier);
  if (values === 'tags') return typeof value === 'string' && value.trim() !== '';
  if (values) return values.some((option) => sameJson(option.value, value));
  const schema = earlier.spec?.field_schema;
  return schema !== undefined && schema.type !== 'array' && findAnswerFault(schema, value) === undefined;
}

/** Names a scorer as people know it, and by its id too where that differs. */
export function quoteScorer(scorer: Pick<QueueScorer, 'object_id' | 'spec'>): string {
  const name = scorerName(scorer);
  return name === scorer.object_id ? `"${name}"` : `"${name}" (${scorer.object_id})`;
}

/** Says what is wrong with the condition of one of these scorers, if anything. */
export function findScorerConditionFault(
  scorers: QueueScorer[],
  scorer: QueueScorer,
  quote: (scorer: QueueScorer) => string = quoteScorer,
): string | undefined {
  const { condition } = scorer;
  if (!condition) return undefined;
  const subject = `The condition of ${quote(scorer)}`;
  const earlier = scorers.find(({ object_id }) => object_id === condition.scorer);
  if (!earlier) return `${subject} depends on "${condition.scorer}", which is not a question of this queue.`;
  if (earlier === scorer) return `${subject} depends on that same question. It must depend on an earlier one.`;
  if (scorers.indexOf(earlier) > scorers.indexOf(scorer))
    return `${subject} depends on ${quote(earlier)}, which comes later. It must depend on an earlier question.`;
  if (condition.in.length === 0) return `${subject} lists no answer to ${quote(earlier)}.`;
  const impossible = condition.in.find((value) => !canHaveValue(earlier, value));
  if (impossible === undefined) return undefined;
  return `${subject} lists ${stringifyJson(impossible)}, which cannot be an answer to ${quote(earlier)}.`;
}

export function findConditionFault(scorers: QueueScorer[]): string | undefined {
  return scorers.map((scorer) => findScorerConditionFault(scorers, scorer)).find((fault) => fault !== undefined);
}

/** Completes "Asked only if …", as in "“Passed” is No". It is undefined for a question that is always asked. */
export function describeCondition(
  scorers: QueueScorer[],
  { condition }: Pick<QueueScorer, 'condition'>,
): string | undefined {
  if (!condition) return undefined;
  const earlier = scorers.find(({ object_id }) => object_id === condition.scorer);
  const values = earlier && listConditionValues(earlier);
  const labels = condition.in.map((value) => formatOption(Array.isArray(values) ? values : [], value));
  const verb = earlier?.spec?.field_schema.type === 'array' ? 'includes' : 'is';
  return `“${earlier ? scorerName(earlier) : condition.scorer}” ${verb} ${labels.join(' or ')}`;
}

/** Says why an answer to this scorer is refused. */
export function describeUnasked(scorers: QueueScorer[], scorer: QueueScorer): string {
  return `${quoteScorer(scorer)} is asked only if ${describeCondition(scorers, scorer) ?? ''}, so it takes no answer here.`;
}
