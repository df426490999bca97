// A message may hold its replies, which hold theirs. Each way from the first message to a last one is a conversation.
import { isJsonObject, type Json, type JsonObject } from '../json/json.ts';
import { objectInOrder } from '../json/key-order.ts';
import { normalizeRole } from '../messages/shape.ts';
import { joinMessages, readMessageRow } from './message-rows.ts';

const REPLIES_KEYS = ['replies', 'children'];

function readNode(node: Json | undefined): { own: JsonObject; replies: JsonObject[] } | undefined {
  if (!isJsonObject(node) || typeof node.role !== 'string') return undefined;
  const key = REPLIES_KEYS.find((name) => Array.isArray(node[name]));
  const replies = key === undefined ? [] : [node[key] ?? []].flat();
  const own = { ...omitKey(node, key), role: normalizeRole(node.role) };
  const isMessage = readMessageRow(own, true) !== undefined;
  return isMessage && replies.every(isJsonObject) ? { own, replies } : undefined;
}

function omitKey(object: JsonObject, key: string | undefined): JsonObject {
  return objectInOrder(Object.entries(object).filter(([name]) => name !== key));
}

/** A tree's first message may have no replies yet. */
export function mayHoldTree(row: JsonObject): boolean {
  return Object.values(row).some((value) => readNode(value) !== undefined);
}

/** Returns the column that holds a message with replies, or null if the row itself is such a message. */
export function findTreeColumn(row: JsonObject): string | null | undefined {
  const isTree = (value: Json | undefined): boolean => readNode(readNode(value)?.replies[0]) !== undefined;
  return isTree(row) ? null : Object.keys(row).find((name) => isTree(row[name]));
}

/** Makes a row of each branch, with the row's other columns. A row without a tree stays as it is. */
export function* splitBranches(row: JsonObject, column: string | null): Generator<JsonObject> {
  const root = column === null ? row : row[column];
  if (!isJsonObject(root) || !readNode(root)) {
    yield row;
    return;
  }
  const others = column === null ? {} : omitKey(row, column);
  for (const branch of listBranches(root, [])) yield { ...others, ...joinMessages(branch, undefined) };
}

function* listBranches(node: JsonObject, earlier: JsonObject[]): Generator<JsonObject[]> {
  const { own, replies } = readNode(node) ?? { own: node, replies: [] };
  if (replies.length === 0) yield [...earlier, own];
  for (const reply of replies) yield* listBranches(reply, [...earlier, own]);
}
