// `expand_columns` lists the paths of a call at which a ref is replaced by its value.
import type { Call } from '../../../domain/calls/call.ts';
import { joinPath, JSON_COLUMNS, ancestorPaths, splitPath, valueAt } from '../../../domain/calls/paths.ts';
import { isJsonObject, type Json } from '../../../domain/json/json.ts';
import { limits } from '../../../domain/limits.ts';
import { asText } from '../../../domain/query/as-text.ts';
import { listQueryPaths } from '../../../domain/query/expression.ts';
import { isRef, parseObjectRef } from '../../../domain/refs.ts';
import { Refusal } from '../../../domain/refusal.ts';
import type { CallsQuery } from '../../store/interfaces/call-store.ts';
import type { Context } from '../context.ts';
import { type RefReader, createRefReader } from '../objects/ref-reader.ts';

/** Outer paths come first, because an inner path may lie within the value of an outer one. */
function sortOuterFirst(paths: string[]): string[][] {
  return [...new Set(paths)]
    .map(splitPath)
    .filter(([column = '']) => JSON_COLUMNS.includes(column))
    .sort((a, b) => a.length - b.length);
}

async function expandAt(value: Json, [key, ...rest]: string[], read: RefReader): Promise<Json> {
  if (key === undefined) {
    const ref = isRef(value) ? parseObjectRef(value) : undefined;
    const found = ref && (await read(ref));
    return isJsonObject(found) ? { ...found, _ref: value } : (found ?? value);
  }
  const inner = valueAt(value, [key]);
  if (inner === undefined) return value;
  const expanded = await expandAt(inner, rest, read);
  if (Array.isArray(value)) return value.with(Number(key), expanded);
  return isJsonObject(value) ? { ...value, [key]: expanded } : value;
}

async function expandAll(root: Json, paths: string[][], read: RefReader): Promise<Json> {
  let value = root;
  for (const segments of paths) value = await expandAt(value, segments, read);
  return value;
}

export async function expandCall(call: Call, paths: string[], read: RefReader): Promise<Call> {
  const { inputs, output, attributes, summary } = call;
  const expanded = await expandAll({ inputs, output, attributes, summary }, sortOuterFirst(paths), read);
  return isJsonObject(expanded) ? { ...call, ...expanded } : call;
}

/** Expands the refs on the way to these fields, such as the dataset row in `inputs.example.question`. */
export function expandRefsToFields(context: Context, call: Call, fields: string[]): Promise<Call> {
  return expandCall(call, ancestorPaths(fields), createRefReader(context, call.project_id));
}

/**
 * Reads in advance the values that the query's paths reach through refs, so that the store can filter and sort on them.
 */
export async function resolveQueryRefs(
  context: Context,
  query: CallsQuery & { expand_columns?: string[] | null },
): Promise<CallsQuery> {
  const columns = sortOuterFirst(query.expand_columns ?? []);
  if (columns.length === 0) return query;
  const paths = [
    ...(query.query ? listQueryPaths(query.query.$expr) : []),
    ...(query.sort_by ?? []).map((key) => key.field),
  ];
  const read = createRefReader(context, query.project_id);
  const throughRefs: CallsQuery['throughRefs'] = [];
  for (const path of new Set(paths)) {
    const segments = splitPath(path);
    const crossed = columns.filter(
      (column) => column.length < segments.length && column.every((key, at) => key === segments[at]),
    );
    for (const [at, column] of crossed.entries()) {
      const within = crossed.slice(at).map((inner) => inner.slice(column.length));
      const texts: Record<string, string> = {};
      for (const ref of await readRefsAt(context, query, joinPath(column))) {
        texts[ref] = asText(valueAt(await expandAll(ref, within, read), segments.slice(column.length)));
      }
      throughRefs.push({ path, refPath: joinPath(column), texts });
    }
  }
  return { ...query, throughRefs };
}

async function readRefsAt({ store }: Context, { project_id, filter }: CallsQuery, path: string): Promise<string[]> {
  const refs = await store.calls.findRefsAt({ project_id, filter, limit: limits.refsFollowedInQuery + 1 }, path);
  if (refs.length <= limits.refsFollowedInQuery) return refs;
  throw new Refusal(
    400,
    `${path} holds more than the limit of ${limits.refsFollowedInQuery} refs that a query follows; narrow the filter.`,
  );
}
