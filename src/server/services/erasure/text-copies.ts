import type { RemainingCopy } from '../../../domain/contract/calls.ts';
import { groupBy } from '../../../domain/group-by.ts';
import { isJsonObject, type Json } from '../../../domain/json/json.ts';
import { stringifyJson } from '../../../domain/json/json-text.ts';
import { isWeaveType } from '../../../domain/messages/shapes/weave.ts';
import { isRef } from '../../../domain/refs.ts';
import { splitIntoChunks } from '../../store/chunks.ts';
import type { Context } from '../context.ts';
import type { CopySearch } from './copy-search.ts';

const SHORTEST_TEXT = 12;
const MAX_TEXTS = 20_000;
/** A text that more calls than this share, such as a system prompt, is not treated as personal. */
const MAX_SHARING_CALLS = 10;
const CALLS_AT_ONCE = 25;

/** Finds what else in the project holds an exact copy of a whole text in the calls' inputs or output. */
export async function findTextCopies(context: Context, search: CopySearch): Promise<RemainingCopy[]> {
  const texts = await readTexts(context, search);
  const callsByText = groupBy(await search.find('call', texts, MAX_SHARING_CALLS + 1), ({ term }) => term);
  const own = texts.filter((text) => (callsByText.get(text)?.length ?? 0) <= MAX_SHARING_CALLS);
  const report = (kind: RemainingCopy['kind'], matches: { id: string }[]): RemainingCopy[] =>
    matches.map(({ id }) => ({ kind, id, reason: 'It holds some of the same text.' }));
  const rows = (await search.find('row', own)).map(({ id }) => id);
  return [
    ...(await search.findDatasets(rows, 'One of its rows holds some of the same text.')),
    ...report('object', await search.find('object', own, MAX_SHARING_CALLS)),
    ...report(
      'call',
      own.flatMap((text) => callsByText.get(text) ?? []),
    ),
    ...report('feedback', await search.find('feedback', own, MAX_SHARING_CALLS)),
  ];
}

/** Returns the texts as the terms that a store can search for. */
async function readTexts({ store }: Context, { projectId, callIds }: CopySearch): Promise<string[]> {
  const texts = new Set<string>();
  for (const ids of splitIntoChunks(callIds, CALLS_AT_ONCE)) {
    const calls = await store.calls.read(projectId, ids);
    for (const text of listTexts(calls.map(({ inputs, output }) => [inputs, output]))) {
      for (const term of stringifyJson(text).split('"')) {
        if (term.length >= SHORTEST_TEXT && texts.add(term).size === MAX_TEXTS) return [...texts];
      }
    }
  }
  return [...texts];
}

/** Refs are left out, and so are the type names and digests in which an SDK wraps a value. */
function listTexts(value: Json): string[] {
  if (Array.isArray(value)) return value.flatMap(listTexts);
  if (!isJsonObject(value)) return typeof value === 'string' && !isRef(value) ? [value] : [];
  return listTexts(isWeaveType(value) ? (value.val ?? null) : Object.values(value));
}
