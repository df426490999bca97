import { splitPath, valueAt } from '../../../domain/calls/paths.ts';
import type { ParsedRequestOf, ResponseOf } from '../../../domain/contract/route.ts';
import type { queryTable as queryRoute, updateTable as updateRoute } from '../../../domain/contract/tables.ts';
import type { SortBy } from '../../../domain/common-schemas.ts';
import type { Json, JsonObject } from '../../../domain/json/json.ts';
import { parseJson, stringifyJson } from '../../../domain/json/json-text.ts';
import { asText, compareTexts } from '../../../domain/query/as-text.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { splitIntoChunks } from '../../store/chunks.ts';
import type { Content } from '../../store/interfaces/content-store.ts';
import type { Context } from '../context.ts';
import { checkDigest, tableDigest, valueDigest } from './digests.ts';

const ROWS_AT_ONCE = 500;

interface RowPosition {
  digest: string;
  original_index: number;
}

export function rowContent(row: JsonObject): Content {
  return { kind: 'row', digest: valueDigest(row), bytes: Buffer.from(stringifyJson(row)) };
}

export function tableContent(digest: string, rowDigests: string[]): Content {
  return { kind: 'table', digest, bytes: Buffer.from(JSON.stringify(rowDigests)) };
}

/** Saves a table of `rowDigests`, together with those of its rows that are new. */
export async function saveTable(
  context: Context,
  table: { project_id: string; expected_digest?: string | null },
  rowDigests: string[],
  newRows: Content[],
): Promise<string> {
  const digest = tableDigest(rowDigests);
  checkDigest(digest, table.expected_digest);
  await context.store.contents.put(table.project_id, [...newRows, tableContent(digest, rowDigests)], context.now());
  return digest;
}

export async function readRowDigests(
  { store }: Context,
  projectId: string,
  digest: string,
): Promise<string[] | undefined> {
  const list = (await store.contents.get(projectId, 'table', [digest])).get(digest);
  // The cast is safe, because `saveTable` wrote the list.
  return list && (JSON.parse(list.toString()) as string[]);
}

export async function readRows({ store }: Context, projectId: string, digests: string[]): Promise<Map<string, Json>> {
  const rows = await store.contents.get(projectId, 'row', digests);
  return new Map(Array.from(rows, ([digest, bytes]) => [digest, parseJson(bytes.toString())]));
}

export async function updateTable(
  context: Context,
  request: ParsedRequestOf<typeof updateRoute>,
): Promise<ResponseOf<typeof updateRoute>> {
  const digests = await readRowDigests(context, request.project_id, request.base_digest);
  if (!digests) throw new Refusal(404, `There is no table ${request.base_digest} in this project.`);
  const added: Content[] = [];
  for (const update of request.updates) {
    const change: { index: number; row?: JsonObject } =
      'append' in update ? { ...update.append, index: digests.length } : 'pop' in update ? update.pop : update.insert;
    const row = change.row && rowContent(change.row);
    if (change.index < 0 || change.index > digests.length - (row ? 0 : 1)) {
      throw new Refusal(400, `The index ${change.index} lies outside the table's ${digests.length} rows.`);
    }
    if (row) added.push(row);
    digests.splice(change.index, row ? 0 : 1, ...(row ? [row.digest] : []));
  }
  const digest = await saveTable(context, request, digests, added);
  return { digest, updated_row_digests: added.map((row) => row.digest) };
}

export async function queryTable(
  context: Context,
  request: ParsedRequestOf<typeof queryRoute>,
): Promise<ResponseOf<typeof queryRoute>['rows']> {
  const { project_id: projectId, sort_by: sortBy, limit } = request;
  const wanted = new Set(request.filter?.row_digests);
  const places = ((await readRowDigests(context, projectId, request.digest)) ?? [])
    .map((digest, at) => ({ digest, original_index: at }))
    .filter(({ digest }) => wanted.size === 0 || wanted.has(digest));
  const ordered = sortBy?.length ? await sortRows(context, projectId, places, sortBy) : places;
  const page = ordered.slice(request.offset ?? 0).slice(0, limit ?? Infinity);
  return mapRows(context, projectId, page, (place, val) => ({ ...place, val }));
}

async function sortRows(
  context: Context,
  projectId: string,
  places: RowPosition[],
  sortBy: SortBy,
): Promise<RowPosition[]> {
  const keyed = await mapRows(context, projectId, places, (place, val) => ({
    place,
    texts: sortBy.map(({ field }) => asText(valueAt(val, splitPath(field)))),
  }));
  keyed.sort((a, b) =>
    sortBy.reduce((order, key, at) => order || compareTexts(a.texts[at] ?? '', b.texts[at] ?? '', key.direction), 0),
  );
  return keyed.map(({ place }) => place);
}

async function mapRows<T>(
  context: Context,
  projectId: string,
  places: RowPosition[],
  change: (place: RowPosition, val: Json) => T,
): Promise<T[]> {
  const results: T[] = [];
  for (const chunk of splitIntoChunks(places, ROWS_AT_ONCE)) {
    const rows = await readRows(
      context,
      projectId,
      chunk.map(({ digest }) => digest),
    );
    results.push(...chunk.map((place) => change(place, rows.get(place.digest) ?? null)));
  }
  return results;
}
