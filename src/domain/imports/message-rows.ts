// These rules turn rows that are single messages into conversations.
import { isJsonObject, type Json, type JsonObject, sameJson, toNumber } from '../json/json.ts';
import { plainText } from '../json/json-text.ts';
import { isMessageList } from './cell-values.ts';
import { classifyWord, isContentName, splitColumnName } from './column-words.ts';
import { type MessageRow, readEventRow } from './event-rows.ts';

export const MESSAGE_COLUMNS = ['messages', 'message_metadata'];

const SPEAKER_KEYS = ['role', 'from', 'speaker', 'sender', 'author', 'source', 'type'];
const TEXT_KEYS = ['content', 'parts', 'text', 'value', 'message', 'utterance', 'body', 'tool_calls'];
const ROLES: Record<string, RegExp> = {
  user: /^(user|human|customer|client)$/,
  assistant: /^(assistant|ai|gpt|bot|chatbot|model|agent)$/,
  system: /^system$/,
  developer: /^developer$/,
  tool: /^(tool|observation)$/,
  function: /^function$/,
};
/** Other fields, a message's rating among them, are kept where annotators do not see them. */
const MESSAGE_KEY =
  /^(name|refusal|thinking|reasoning(_content)?|function_call|additional_kwargs|images|observation|tool_?(calls|call_?id|name))$/i;
const CONVERSATION_KEYS = ['conversation', 'conv', 'convo', 'thread', 'chat', 'dialogue', 'dialog', 'session', 'trace'];
const ORDER_KEY = /^(turn|(turn|message|msg)[ _]?(index|idx|number|no)|seq|sequence|position)$/i;

/** Returns undefined for a row that is not one message. With `amongMessages`, any speaker's name will do. */
export function readMessageRow(row: JsonObject, amongMessages = false): MessageRow | undefined {
  const event = readEventRow(row);
  if (event) return event;
  const { message, ...around } = row;
  const inner = isJsonObject(message) ? readMessageRow(message, amongMessages) : undefined;
  if (inner) return { ...inner, rest: { ...inner.rest, ...around } };
  // LangChain saves a message as its type and its data.
  if (isJsonObject(row.data) && Object.keys(row).length === 2 && toRole(row.type))
    return readMessageRow({ ...row.data, type: row.type ?? null });
  const names = Object.keys(row);
  const findKeys = (keys: string[]): string[] =>
    keys.flatMap((key) => names.filter((name) => name.trim().toLowerCase() === key));
  const speakerKeys = findKeys(SPEAKER_KEYS);
  const speakerKey = speakerKeys.find((key) => toRole(row[key]) !== undefined) ?? speakerKeys[0];
  const [textKey] = findKeys(TEXT_KEYS);
  if (speakerKey === undefined || textKey === undefined) return undefined;
  const written = row[speakerKey] ?? '';
  const isBlank = written === '' && (row[textKey] ?? '') === '';
  const speaker = toRole(written) ?? (amongMessages && !isBlank ? plainText(written) : undefined);
  if (speaker === undefined) return undefined;
  const others = Object.entries(row).filter(([name]) => name !== speakerKey && name !== textKey);
  // A row with a reply of its own is a whole call.
  const isReply = ([name, value]: [string, Json]): boolean =>
    typeof value === 'string' &&
    isContentName(name) &&
    splitColumnName(name).some((word) => classifyWord(word) !== 'input');
  if (!amongMessages && others.some(isReply)) return undefined;
  const own = Object.fromEntries(others.filter(([name, value]) => MESSAGE_KEY.test(name) && value !== ''));
  const contentKey = ['parts', 'tool_calls'].includes(textKey) ? textKey : 'content';
  const rest = Object.fromEntries(others.filter(([name]) => !Object.hasOwn(own, name)));
  // A name such as "customer" becomes a role that every reader of conversations knows, and is kept as it was written.
  if (written !== speaker) rest[speakerKey] = written;
  return { speaker, message: { role: speaker, [contentKey]: row[textKey] ?? null, ...own }, rest };
}

function toRole(value: Json | undefined): string | undefined {
  if (isJsonObject(value)) return toRole(value.role);
  const name = typeof value === 'string' ? value.normalize('NFKC').trim().replace(/[.:]$/, '').toLowerCase() : '';
  return Object.entries(ROLES).find(([, pattern]) => pattern.test(name))?.[0];
}

/** Whether a list holds the messages of just one conversation. */
export function isOneConversation(list: Json): boolean {
  const rows = Array.isArray(list) ? list.filter(isJsonObject) : [];
  const [first] = rows;
  if (!first || !(isMessageList(list) || rows.slice(0, 3).every((row) => readMessageRow(row)))) return false;
  const column = findConversationColumn(first);
  return column === undefined || rows.every((row) => sameJson(row[column], first[column]));
}

export function findConversationColumn(row: JsonObject): string | undefined {
  const isNamed = (name: string, key: string): boolean =>
    new RegExp(`^${key}(id|uuid|key|no)?$`).test(splitColumnName(name).join(''));
  return CONVERSATION_KEYS.flatMap((key) => Object.keys(row).filter((name) => isNamed(name, key)))[0];
}

/** Makes one row of a conversation's rows. They stay in the file's order, unless each has a turn number. */
export function joinMessages(rows: JsonObject[], column: string | undefined): JsonObject {
  const orderKey = Object.keys(rows[0] ?? {}).find((name) => ORDER_KEY.test(name)) ?? '';
  const getTurn = ({ [orderKey]: turn }: JsonObject): number =>
    typeof turn === 'string' && turn ? Number(turn) : (toNumber(turn) ?? NaN);
  const isNumbered = column !== undefined && rows.every((row) => Number.isFinite(getTurn(row)));
  const ordered = isNumbered ? rows.toSorted((a, b) => getTurn(a) - getTurn(b)) : rows;
  const read = ordered.map((row) => readMessageRow(row, true) ?? { message: undefined, rest: row });
  const messages = read.flatMap(({ message }) => (message ? [message] : []));
  const details = read.map(({ rest }) =>
    Object.fromEntries(Object.entries<Json>(rest).filter(([name]) => name !== column)),
  );
  return {
    ...(column !== undefined && { [column]: rows[0]?.[column] ?? null }),
    ...(messages.length > 0 && { messages }),
    ...(details.some((detail) => Object.keys(detail).length > 0) && { message_metadata: details }),
  };
}
