import { joinPath, normalizePath } from '../../../../domain/calls/paths.ts';
import { groupBy } from '../../../../domain/group-by.ts';
import { quoteCell } from '../../../../domain/imports/read-answer.ts';
import { inQueueQuery } from '../../../../domain/query/expression.ts';
import type { Queue } from '../../../../domain/queues/queue.ts';
import { Refusal } from '../../../../domain/refusal.ts';
import type { Context } from '../../context.ts';
import { type LabelCollection, noteLine } from './labels-by-call.ts';
import type { Label } from './label-reader.ts';

/** A call's text is read this far past the longest key, for the spaces around it. */
const SLACK = 100;

export interface KeyedRow {
  line: number;
  key: string;
  labels: Label[];
}

interface Matches {
  path: string;
  /** The ids of the calls that have each key: those in the queue if there are any, or else the project's. */
  calls: Map<string, string[]>;
  reachesQueue: boolean;
}

/** Files each row under the one call that has its key. Returns the path at which the calls hold the key. */
export async function matchByKey(
  context: Context,
  queue: Queue,
  { column, path: given }: { column: string; path: string | undefined },
  rows: KeyedRow[],
  book: LabelCollection,
): Promise<string> {
  const paths = given === undefined ? pathsNamed(column) : [normalizePath(given)];
  const keys = new Set(rows.map(({ key }) => key).filter(Boolean));
  const found = (await Promise.all(paths.map((path) => matchesAt(context, queue, path, keys)))).filter(
    ({ calls }) => calls.size > 0,
  );
  const best = found.some(({ reachesQueue }) => reachesQueue)
    ? found.filter(({ reachesQueue }) => reachesQueue)
    : found;
  const [matches] = best;
  if (!matches || best.length > 1) {
    const key_paths = best.map(({ path }) => path);
    const reason = matches
      ? `Calls have values of "${column}" at ${key_paths.join(' and at ')}; say which path is the key.`
      : `No call has a value of "${column}" at ${paths.join(' or ')}; say at which path the calls have it.`;
    throw new Refusal(400, reason, { key_paths });
  }
  for (const { line, key, labels } of rows) {
    const [id, ...others] = matches.calls.get(key) ?? [];
    const what = `${quoteCell(key)} at ${matches.path}.`;
    if (id === undefined) noteLine(book.unmatched, line, key ? `No call has ${what}` : 'The key is blank.');
    else if (others.length > 0) noteLine(book.ambiguous, line, `${others.length + 1} calls have ${what}`);
    else book.add(id, line, labels);
  }
  return matches.path;
}

function pathsNamed(column: string): string[] {
  if (/^(attributes|inputs|output)\./.test(column)) return [column, joinPath(['attributes', column])];
  const own = { id: 'id', call_id: 'id', trace_id: 'trace_id', output: 'output' };
  return [
    ...['attributes', 'inputs', 'output'].map((root) => joinPath([root, column])),
    ...Object.entries(own).flatMap(([name, path]) => (name === column ? [path] : [])),
  ];
}

async function matchesAt(
  { store }: Context,
  { id, project_id }: Queue,
  path: string,
  keys: Set<string>,
): Promise<Matches> {
  const longest = [...keys].reduce((most, key) => Math.max(most, key.length), 0) + SLACK;
  const read = async (query?: ReturnType<typeof inQueueQuery>): Promise<[string, string[]][]> => {
    const texts = await store.calls.findTextsAt({ project_id, query }, path, longest);
    const wanted = texts.filter(([, text]) => keys.has(text.trim()));
    return Array.from(
      groupBy(wanted, ([, text]) => text.trim()),
      ([key, calls]) => [key, calls.map(([callId]) => callId)],
    );
  };
  const queued = await read(inQueueQuery(id));
  const all = queued.length < keys.size ? await read() : [];
  return { path, calls: new Map([...all, ...queued]), reachesQueue: queued.length > 0 };
}
