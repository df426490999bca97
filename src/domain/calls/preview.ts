import { isJsonObject, type Json } from '../json/json.ts';
import { parseBlocks, parseMedia } from '../messages/conversation.ts';
import type { Message, Part } from '../messages/message.ts';
import { CLASS_KEYS } from '../messages/shape.ts';
import { isOwnObject, isPlaceholder } from '../reading/client-arguments.ts';
import { readException } from '../reading/exception.ts';
import { decodeFieldValue, readFieldMessages } from '../reading/field-messages.ts';
import { isReplyKey } from '../reading/field-names.ts';
import { unwrapReply } from '../reading/reply.ts';
import { isRef, refLabel } from '../refs.ts';
import { isOutputPath, joinPath } from './paths.ts';

const PREVIEW_LENGTH = 200;
const MAX_DEPTH = 8;
/** The keys that hold the text of a document, or of a message in an unknown shape. */
const TEXT_KEYS = ['message', 'content', 'text', 'page_content', 'pageContent', 'turns'];

/** Summarises a value in one short line for a grid cell. A conversation is shown as its words rather than its JSON. */
export function previewValue(value: Json): string {
  return clipToLine(extractText('', value, 0));
}

/**
 * Summarises a call's field in one short line. An agent's output repeats the question, so an output shows the
 * assistant's turn.
 */
export function previewField(path: string, value: Json): string {
  if (path === 'exception' && typeof value === 'string') return clipToLine(readException(value).headline);
  // The AI SDK's response is recognised by its key, so it stays wrapped.
  const unwraps = isOutputPath(path) && !(isJsonObject(value) && 'ai.response' in value);
  return clipToLine(extractText(path, unwraps ? unwrapReply(value) : value, 0));
}

function clipToLine(text: string): string {
  const line = text
    .slice(0, PREVIEW_LENGTH * 4)
    .replace(/\s+/g, ' ')
    .trim();
  const characters = Array.from(line);
  return characters.length > PREVIEW_LENGTH ? `${characters.slice(0, PREVIEW_LENGTH).join('')}…` : line;
}

function extractText(path: string, logged: Json, depth: number): string {
  if (logged === null || depth > MAX_DEPTH) return '';
  const keyPath = (key: string): string => `${path}.${joinPath([key])}`;
  const inner = (entry: Json, at = path): string => extractText(at, entry, depth + 1);
  const value = decodeFieldValue(path, logged);
  const media = parseMedia(value);
  const parts = media ? [media] : (findPreviewTurn(path, value)?.parts ?? parseBlocks(value));
  if (parts) return partsToText(parts, inner);
  if (Array.isArray(value)) return joinPreviews(value, inner);
  if (!isJsonObject(value)) return isRef(value) ? refLabel(value) : String(value);
  const isFromClient = (key: string, entry: Json): boolean =>
    path.startsWith('inputs') && (isPlaceholder(key, entry) || isOwnObject(keyPath(key), entry));
  const entries = Object.entries(value).filter(
    ([key, entry]) => entry !== null && !CLASS_KEYS.includes(key) && !isFromClient(key, entry),
  );
  const reply = isOutputPath(path) ? entries.find(([key]) => isReplyKey(key))?.[1] : undefined;
  for (const [key, entry] of entries) {
    const turn = (Array.isArray(entry) || key === 'ai.response') && findPreviewTurn(keyPath(key), entry);
    const isBesideReply = turn && turn.role !== 'assistant' && reply !== undefined;
    if (isBesideReply) return inner(reply);
    if (turn) return partsToText(turn.parts, inner);
  }
  const text = TEXT_KEYS.map((key) => value[key]).find(Boolean);
  if (text) return inner(text);
  return joinPreviews(entries, ([key, entry]) => (entries.length > 1 ? `${key}: ` : '') + inner(entry, keyPath(key)));
}

/** A conversation is previewed by one turn: the user's first or, in an output, the assistant's last. */
function findPreviewTurn(path: string, value: Json): Message | undefined {
  const messages = readFieldMessages(path, value, { locates: false }) ?? [];
  const own = isOutputPath(path)
    ? messages.filter(({ role }) => role === 'assistant').reverse()
    : messages.filter(({ role }) => role === 'user');
  return own.find(({ parts }) => parts.some(({ kind }) => kind === 'text')) ?? own[0] ?? messages.at(-1);
}

function partsToText(parts: Part[], inner: (value: Json) => string): string {
  const spoken = parts.filter(({ kind }) => kind === 'text' || kind === 'media');
  return joinPreviews(spoken.length > 0 ? spoken : parts, (part) => {
    if (part.kind === 'media') return `[${part.name ?? (part.type === 'described' ? 'file' : part.type)}]`;
    if (part.kind === 'data') return inner(part.value);
    if (part.kind !== 'tool') return inner(part.text);
    return part.input === undefined ? inner(part.result ?? null) : `${part.name ?? ''}(${inner(part.input)})`;
  });
}

function joinPreviews<T>(entries: T[], describe: (entry: T) => string): string {
  let line = '';
  for (const entry of entries) {
    if (line.length > PREVIEW_LENGTH) break;
    const part = describe(entry);
    if (part) line += line ? ` · ${part}` : part;
  }
  return line;
}
