// Turns the kinds of failure into a multi-select, or brings the one that was made from them up to date.
import type { Json, JsonObject } from '../json/json.ts';
import { listSeparateOptions, parseQuestion } from '../questions/question.ts';
import type { QueueScorer } from '../queues/queue.ts';
import { type FailureKind, groupItems, resolveKinds, type Taxonomy } from './taxonomy.ts';

export interface KindsQuestion {
  /** The queue's question that was made from these kinds before. */
  existing: QueueScorer | undefined;
  schema: JsonObject;
  /** How its old options are read. Those of removed kinds are asked again. */
  carry: { from: string; to: string | null }[];
  /** The kinds of each grouped item, by item id. */
  answers: Map<string, string[]>;
  /** The kinds whose `option` must change once the question is saved. */
  askedKinds: FailureKind[];
}

function listOptionValues({ spec }: QueueScorer): Json[] {
  return (spec && listSeparateOptions(parseQuestion(spec.field_schema)))?.map(({ value }) => value) ?? [];
}

export function planKindsQuestion(taxonomy: Taxonomy, scorers: QueueScorer[]): KindsQuestion {
  const { kinds } = taxonomy;
  const resolved = resolveKinds(kinds);
  const isFromKind = (value: Json): boolean => kinds.some(({ option }) => option !== null && option === value);
  const existing = scorers.findLast((scorer) => listOptionValues(scorer).some(isFromKind));
  const before = existing ? listOptionValues(existing) : [];

  const grouped = groupItems(taxonomy);
  const answers = new Map<string, string[]>();
  for (const [{ name }, itemIds] of grouped)
    for (const id of itemIds) answers.set(id, [...(answers.get(id) ?? []), name]);
  // An option that was added in the queue's settings stays.
  const options = new Set([
    ...Array.from(grouped.keys(), ({ name }) => name),
    ...before.filter((one) => !isFromKind(one)),
  ]);
  return {
    existing,
    schema: { type: 'array', items: { type: 'string', enum: [...options] }, uniqueItems: true },
    carry: kinds.flatMap(({ id, option }) => {
      const to = resolved.get(id)?.name ?? (options.has(option) ? option : null);
      return option !== null && option !== to && before.includes(option) ? { from: option, to } : [];
    }),
    answers,
    askedKinds: kinds.flatMap((kind) => {
      const option = grouped.has(kind) ? kind.name : null;
      return option === kind.option ? [] : { ...kind, option };
    }),
  };
}
