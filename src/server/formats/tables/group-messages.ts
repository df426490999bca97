// A file may have a row for each message. Annotators need whole conversations, whose rows may lie far apart.
import { abridge } from '../../../domain/imports/cell-values.ts';
import {
  findConversationColumn,
  joinMessages,
  MESSAGE_COLUMNS,
  readMessageRow,
} from '../../../domain/imports/message-rows.ts';
import { areNamedTurns } from '../../../domain/imports/named-speakers.ts';
import { mayHoldTree } from '../../../domain/imports/reply-trees.ts';
import { isJsonObject, type JsonObject } from '../../../domain/json/json.ts';
import { parseJson, plainText, stringifyJson } from '../../../domain/json/json-text.ts';
import { asObject } from '../../../domain/messages/shape.ts';
import type { DiskMap, WithDiskMap } from '../disk-map.ts';
import { type BrokenRow, MAX_ROW_LENGTH, type OnRead, type Row, type RowFile, untilEndOfPartialFile } from '../rows.ts';
import { splitTrees } from './split-trees.ts';
import { setImmediate as nextTurn } from 'node:timers/promises';

const CHECKED_ROWS = 50;
const TOO_LARGE = 'The conversation that starts here is too large for one call; read the file as plain rows.';

interface GroupOptions {
  /** The user has named these columns. If one is a column of single messages, the rows are left as they are. */
  chosenColumns: string[];
  isKnownRow: (row: JsonObject) => boolean;
  onSearch?: OnRead;
}

/** Gives `work` a file with a row for each conversation, or `file` itself if its rows are not messages. */
export async function withConversations<T>(
  file: RowFile,
  options: GroupOptions,
  withDiskMap: WithDiskMap,
  work: (file: RowFile) => Promise<T>,
): Promise<T> {
  const firstRows = await readFirstRows(file, options);
  const branches = splitTrees(file, firstRows, options.chosenColumns);
  if (branches) return work(branches);
  const found = detectMessages(firstRows);
  if (!found) return work(file);
  const { column } = found;
  const columns = [...MESSAGE_COLUMNS, column?.toLowerCase()];
  if (!options.chosenColumns.every((name) => columns.includes(name.toLowerCase()))) return work(file);
  return withDiskMap(async (map) => {
    const count = await storeGroups(file, column, map, options.onSearch);
    async function* rows(onRead?: OnRead): AsyncGenerator<Row | BrokenRow> {
      for (let group = 0; group < count; group++) {
        // The disk map never waits, so other work must be given its turn.
        if (group % 100 === 0) await nextTurn();
        onRead?.(group / count);
        yield loadGroup(map, group, column);
      }
    }
    return work({ ...file, reading: { ...file.reading, conversations: { column: column ?? null } }, rows });
  });
}

/** Returns no rows of another tool's export. Rows are shortened, since only their shape matters. */
async function readFirstRows(file: RowFile, { isKnownRow }: GroupOptions): Promise<JsonObject[]> {
  const rows: JsonObject[] = [];
  let others = 0;
  for await (const row of untilEndOfPartialFile(file.rows())) {
    if (row.fault === undefined && rows.length === 0 && isKnownRow(row.fields)) return [];
    const fields = row.fault === undefined ? asObject(abridge(row.fields)) : {};
    rows.push(fields);
    if (!readMessageRow(fields, true) && !mayHoldTree(fields)) others++;
    if (rows.length >= CHECKED_ROWS || others * 2 > rows.length + 2) break;
  }
  return rows;
}

/** Rows that all have one speaker are separate prompts, or separate replies. */
function detectMessages(rows: JsonObject[]): { column?: string } | undefined {
  const speakers = new Set<string>();
  let [messages, others] = [0, 0];
  let column: string | undefined;
  for (const row of rows) {
    const read = readMessageRow(row);
    if (read) {
      messages++;
      speakers.add(read.speaker);
      column ??= findConversationColumn(row);
    } else others++;
    if (others > messages + 2) break;
  }
  if (speakers.size > 1 && messages >= others) return { column };
  return areNamedTurns(rows) ? { column: findConversationColumn(rows[0] ?? {}) } : undefined;
}

/** Returns the number of groups. A broken row is a group of its own. */
async function storeGroups(file: RowFile, column: string | undefined, map: DiskMap, onRead?: OnRead): Promise<number> {
  let count = 0;
  let id = '';
  for await (const row of untilEndOfPartialFile(file.rows(onRead))) {
    // A row without an id continues the conversation above it, as under a merged cell.
    if (row.fault === undefined && column !== undefined) id = plainText(row.fields[column] ?? '') || id;
    const group = row.fault === undefined ? map.update(`id ${id}`, (known) => known ?? String(count++)) : count++;
    const size = map.update(`size ${group}`, (before = '0') => String(Number(before) + 1));
    map.update(`row ${group} ${size}`, () => stringifyJson(row));
  }
  return count;
}

function loadGroup(map: DiskMap, group: number, column: string | undefined): Row | BrokenRow {
  const rows: JsonObject[] = [];
  let [line, length] = [0, 0];
  for (let at = 1, size = Number(map.get(`size ${group}`)); at <= size; at++) {
    const text = map.get(`row ${group} ${at}`) ?? '{}';
    const row = parseJson(text);
    if (!isJsonObject(row)) continue;
    line ||= Number(row.line);
    if (!isJsonObject(row.fields)) return { line, fault: plainText(row.fault ?? '') };
    if ((length += text.length) > MAX_ROW_LENGTH) return { line, fault: TOO_LARGE };
    rows.push(row.fields);
  }
  return { line, fields: joinMessages(rows, column) };
}
