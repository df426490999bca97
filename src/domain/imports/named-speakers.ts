// Speakers may have names and no roles. Such rows could also be separate quotations, so more must speak for joining them.
import type { JsonObject } from '../json/json.ts';
import { plainText } from '../json/json-text.ts';
import { findConversationColumn, readMessageRow } from './message-rows.ts';

const SPEAKER_COLUMN = /^(role|speaker|sender|from)$/i;
const PLACE_COLUMN = /^(speaker|id|turn|line|index|time|timestamp|start|end)$/i;
const MOST_SPEAKERS = 6;

/**
 * Whether named speakers answer each other: within a conversation's id or, in a bare transcript without ids, by a few
 * of them taking turns.
 */
export function areNamedTurns(rows: JsonObject[]): boolean {
  const [first = {}] = rows;
  const speakerColumn = Object.keys(first).find((name) => SPEAKER_COLUMN.test(name.trim()));
  if (speakerColumn === undefined) return false;
  // With a known role in place of the name, a row that has a reply of its own is still refused.
  const read = rows.flatMap((row) => readMessageRow({ ...row, [speakerColumn]: 'user' }) ?? []);
  if (read.length * 2 <= rows.length) return false;
  const speakers = rows.map((row) => plainText(row[speakerColumn] ?? ''));
  const column = findConversationColumn(first);
  const ids = rows.map((row) => (column === undefined ? '' : plainText(row[column] ?? '')));
  const answers = rows.filter((_, at) => {
    const before = ids.slice(0, at).lastIndexOf(ids[at] ?? '');
    return before >= 0 && speakers[before] !== speakers[at];
  }).length;
  if (column !== undefined) return answers > 0;
  const isBare = Object.keys(read[0]?.rest ?? {}).every((name) => PLACE_COLUMN.test(name.trim()));
  const count = new Set(speakers).size;
  return isBare && count <= MOST_SPEAKERS && count < rows.length && answers * 2 >= rows.length;
}
