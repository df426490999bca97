// This file finds and removes the rows that calls have in datasets that Heddle saved. Rows are recognised by their
// content, so those of a deleted dataset, an older version or a failed save are found too.
import { isJsonObject } from '../../../domain/json/json.ts';
import { stringifyJson } from '../../../domain/json/json-text.ts';
import { splitIntoChunks } from '../../store/chunks.ts';
import type { Context } from '../context.ts';
import { readRows, readRowDigests, tableContent } from '../objects/tables.ts';

const ROWS_AT_ONCE = 25;

export async function findSavedRows(context: Context, projectId: string, callIds: string[]): Promise<string[]> {
  const erased = new Set<unknown>(callIds);
  const terms = callIds.flatMap((id) => stringifyJson(id).split('"')).filter(Boolean);
  const matches = await context.store.erasure.searchRecords(projectId, { kind: 'row', terms });
  const saved: string[] = [];
  for (const digests of splitIntoChunks([...new Set(matches.map(({ id }) => id))], ROWS_AT_ONCE)) {
    for (const [digest, row] of await readRows(context, projectId, digests))
      if (isJsonObject(row) && 'item_id' in row && erased.has(row.call_id)) saved.push(digest);
  }
  return saved;
}

/** A table keeps its digest, so refs to the dataset still lead to its other rows. */
export async function removeSavedRows(context: Context, projectId: string, rowDigests: string[]): Promise<void> {
  if (rowDigests.length === 0) return;
  const { erasure, contents } = context.store;
  const removed = new Set(rowDigests);
  const tables = await erasure.searchRecords(projectId, { kind: 'table', terms: rowDigests });
  for (const digest of new Set(tables.map(({ id }) => id))) {
    const kept = ((await readRowDigests(context, projectId, digest)) ?? []).filter((row) => !removed.has(row));
    await contents.put(projectId, [tableContent(digest, kept)], context.now());
  }
  await erasure.removeContents(projectId, 'row', rowDigests);
}
