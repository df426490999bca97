import { type JsonObject, toNumber } from '../json/json.ts';
import { stringifyJson } from '../json/json-text.ts';

/** The narrower meaning comes first, because one session may hold several conversations. */
const THREAD_COLUMNS = ['threadid', 'conversationid', 'sessionid', 'thread', 'session'];
const LONGEST_ID = 128;

/** Returns the id of the thread that a table's row names, if it has a column for that. */
export function findThreadId(row: JsonObject): string | undefined {
  let found: { id: string; rank: number } | undefined;
  for (const [name, value] of Object.entries(row)) {
    const rank = THREAD_COLUMNS.indexOf(name.toLowerCase().replace(/[\s_-]/g, ''));
    if (rank === -1 || (found && found.rank < rank)) continue;
    const id = typeof value === 'string' ? value.trim() : toNumber(value) === undefined ? '' : stringifyJson(value);
    if (id !== '' && id.length <= LONGEST_ID && !id.includes('\n')) found = { id, rank };
  }
  return found?.id;
}
