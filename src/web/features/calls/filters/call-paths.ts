import { normalizePath, splitPath } from '../../../../domain/calls/paths.ts';
import { parseFeedbackPath } from '../../../../domain/query/feedback-path.ts';

export const STARTED = 'started_at';
export const STATUS = 'summary.weave.status';
export const LATENCY = 'summary.weave.latency_ms';
export const NAME = 'summary.weave.trace_name';
export const QUEUE = 'annotation_queue_items.queue_id';

const OUTSIDE_JSON = [LATENCY, NAME, 'exception', 'id', 'trace_id', 'thread_id'];
const JSON_ROOTS = ['inputs', 'output', 'attributes'];

export function isScorePath(path: string): boolean {
  return parseFeedbackPath(path)?.segments[0] === 'payload';
}

/** A query reads what a call lacks as NULL at these paths, and as empty text at any other. */
export function isNullable(path: string): boolean {
  return OUTSIDE_JSON.includes(path);
}

/** Whether a condition or a column may use this path. The server refuses a whole query that has one unknown path. */
export function isKnownPath(path: string): boolean {
  const [root = '', key] = splitPath(path);
  return JSON_ROOTS.includes(root) || isScorePath(path) || isNullable(path) || (root === 'summary' && key !== 'weave');
}

/** Lists the paths that someone may mean by this text. */
export function guessPaths(text: string): string[] {
  const path = normalizePath(text.trim());
  if (path === '') return [];
  return isKnownPath(path) ? [path] : JSON_ROOTS.map((root) => `${root}.${path}`);
}
