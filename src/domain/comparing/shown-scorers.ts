// Words a queue's questions for the candidates on screen. Answers keep the call's own order everywhere, so drafts,
// the outbox and conditions need to know nothing of shuffling.
import { getKind, parseQuestion } from '../questions/question.ts';
import type { QueueScorer } from '../queues/queue.ts';
import type { Comparison } from './candidate-options.ts';
import { LETTERS, type ShownOrder } from './shown-order.ts';

/** A lone capital, unless it is the pronoun, or the article that opens a sentence such as "A short reason". */
const CANDIDATE_LETTER =
  /(?<![\p{L}\p{N}/&-])(?!(?<=^|[.?!:\n]\s*)A (?!(?:is|was|has|does|and|or|vs)\b)\p{L})[A-H](?![\p{L}\p{N}/&-])/gu;

export function findComparison({ spec }: QueueScorer): Comparison | undefined {
  const question = parseQuestion(spec?.field_schema ?? {});
  return getKind(question).comparing(question);
}

/** Returns how many of the first candidates may trade places, so that every question's answer can still be stored. */
export function findShuffleReach(scorers: QueueScorer[]): number {
  return Math.min(LETTERS.length, ...scorers.flatMap((scorer) => findComparison(scorer)?.reach ?? []));
}

/**
 * Returns the scorer as it is asked of candidates in this order. A comparison keeps its words and changes its values.
 * Any other question keeps its values, and "Is A correct?" takes the letter under which A is shown.
 */
export function toShownScorer<S extends QueueScorer>(scorer: S, order: ShownOrder): S {
  const { spec } = scorer;
  if (!spec) return scorer;
  const comparison = findComparison(scorer);
  if (comparison) {
    // The schema's other keywords, such as `maxItems`, still hold. Its own list of options gives way.
    const kept = Object.entries(spec.field_schema).filter(([keyword]) => !['enum', 'anyOf'].includes(keyword));
    const field_schema = { ...Object.fromEntries(kept), ...comparison.buildShownSchema(order) };
    return { ...scorer, spec: { ...spec, field_schema } };
  }
  const reword = (text: string): string => text.replace(CANDIDATE_LETTER, (own) => LETTERS[order.indexOf(own)] ?? own);
  const { name, description } = spec;
  return { ...scorer, spec: { ...spec, name: name && reword(name), description: description && reword(description) } };
}
