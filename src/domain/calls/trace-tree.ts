import { groupBy } from '../group-by.ts';
import type { Call } from './call.ts';

/** The only columns of a call that the trace tree needs. */
export const TRACE_COLUMNS = [
  'id',
  'parent_id',
  'op_name',
  'display_name',
  'started_at',
  'ended_at',
  'exception',
] as const;
export type TraceNode = Pick<Call, (typeof TRACE_COLUMNS)[number]>;

export interface TraceRow {
  node: TraceNode;
  /** Undefined for a top-level row. A call whose parent is missing is also shown at the top level. */
  parent: TraceRow | undefined;
  /** `level` and `position` both count from 1. */
  level: number;
  position: number;
  siblings: number;
  children: number;
}

function byStart(a: TraceNode, b: TraceNode): number {
  // ISO times of a fixed width sort correctly as text.
  return Number(a.started_at > b.started_at) - Number(a.started_at < b.started_at);
}

/**
 * Lists each call once, before its children, with siblings ordered by start time. It does not recurse, so any depth is
 * safe.
 */
export function traceRows(nodes: TraceNode[]): TraceRow[] {
  const byId = new Map(nodes.toSorted(byStart).map((node) => [node.id, node]));
  const roots = findRoots(byId);
  const childrenByParent = groupBy(byId.values(), (node) => (roots.has(node) ? null : node.parent_id));
  const rowsUnder = (parent: TraceRow | undefined): TraceRow[] =>
    (childrenByParent.get(parent?.node.id ?? null) ?? []).map((node, at, siblings) => ({
      node,
      parent,
      level: (parent?.level ?? 0) + 1,
      position: at + 1,
      siblings: siblings.length,
      children: childrenByParent.get(node.id)?.length ?? 0,
    }));
  const rows: TraceRow[] = [];
  const waiting = rowsUnder(undefined).reverse();
  for (let row = waiting.pop(); row; row = waiting.pop()) {
    rows.push(row);
    for (const child of rowsUnder(row).reverse()) waiting.push(child);
  }
  return rows;
}

/** Finds the calls whose parent is not in the trace, and one call of each cycle. */
function findRoots(byId: Map<string, TraceNode>): Set<TraceNode> {
  const roots = new Set<TraceNode>();
  const reachedFrom = new Map<TraceNode, TraceNode>();
  for (const start of byId.values()) {
    let node = start;
    while (!reachedFrom.has(node)) {
      reachedFrom.set(node, start);
      // A call without a parent is treated as a cycle of length one.
      node = (node.parent_id === null ? undefined : byId.get(node.parent_id)) ?? node;
    }
    if (reachedFrom.get(node) === start) roots.add(node);
  }
  return roots;
}

/** Leaves out the descendants of the folded calls. */
export function unfoldedRows(rows: TraceRow[], folded: ReadonlySet<string>): TraceRow[] {
  let hiddenBelow = Infinity;
  return rows.filter(({ node, level }) => {
    if (level > hiddenBelow) return false;
    hiddenBelow = folded.has(node.id) ? level : Infinity;
    return true;
  });
}

/** Returns a function that places a call within its trace's duration, from 0 to 1. A running call extends to 1. */
export function timeline(nodes: TraceNode[]): (node: TraceNode) => { from: number; to: number } {
  const times = nodes.flatMap((node) => [node.started_at, node.ended_at ?? node.started_at].map(Date.parse));
  const first = times.reduce((a, b) => Math.min(a, b), Infinity);
  const length = times.reduce((a, b) => Math.max(a, b), -Infinity) - first || 1;
  const place = (time: string): number => (Date.parse(time) - first) / length;
  return ({ started_at, ended_at }) => {
    const from = place(started_at);
    return { from, to: ended_at === null ? 1 : Math.max(from, place(ended_at)) };
  };
}
