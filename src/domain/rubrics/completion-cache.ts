import type { StoredAnswer } from './carry.ts';
import { type CarriedCompletion, carryCompletion } from './follow-ups.ts';
import type { Rubric } from './rubric.ts';

const MOST_NODES = 20_000;

/** The path to a node spells out a completion's answers. */
interface Node {
  next?: Map<unknown, Node>;
  completion?: CarriedCompletion;
}

/**
 * Returns `carryCompletion` for these rubrics, with a memory. The completions of a large queue repeat a few
 * combinations of answers. Equal completions share one result, which the caller must not change.
 */
export function cacheCarriedCompletions(
  rubrics: readonly Rubric[],
): (stored: readonly StoredAnswer[], ruledRefs: readonly string[]) => CarriedCompletion {
  const root: Node = {};
  let nodes = 0;
  const descend = (from: Node | undefined, key: unknown): Node | undefined => {
    const known = from?.next?.get(key);
    if (known !== undefined || !from || typeof key === 'object' || nodes >= MOST_NODES) return known;
    const node: Node = {};
    (from.next ??= new Map()).set(key, node);
    nodes++;
    return node;
  };
  return (stored, ruledRefs) => {
    let node = ruledRefs.length === 0 ? root : undefined;
    for (const { ref, version, value } of stored) node = descend(descend(descend(node, ref), version), value);
    if (!node) return carryCompletion(rubrics, stored, ruledRefs);
    return (node.completion ??= carryCompletion(rubrics, stored, ruledRefs));
  };
}
