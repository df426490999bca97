import { isJsonObject, type Json } from '../json/json.ts';
import { parseBlocks, parseMessages, parseMedia } from '../messages/conversation.ts';
import type { Message, Part } from '../messages/message.ts';
import { CLASS_KEYS } from '../messages/shape.ts';
import { readException } from '../reading/exception.ts';
import { unwrapLoggedValue } from '../reading/logged-value.ts';
import { isRef, refLabel } from '../refs.ts';
import { isOutputPath } from './paths.ts';

const PREVIEW_LENGTH = 200;
const MAX_DEPTH = 8;
/** The keys that hold the text of a document, or of a message in an unknown shape. */
const TEXT_KEYS = ['message', 'content', 'text', 'page_content', 'pageContent', 'turns'];

/** A conversation is previewed by one turn: the user's first, or the assistant's last. */
type Speaker = 'user' | 'assistant';

/** Summarises a value in one short line for a grid cell. A conversation is shown as its words rather than its JSON. */
export function previewValue(value: Json): string {
  return clipToLine(extractText(value, 'user', 0));
}

/**
 * Summarises a call's field in one short line. An agent's output repeats the question, so an output shows the
 * assistant's turn.
 */
export function previewField(path: string, value: Json): string {
  if (path === 'exception' && typeof value === 'string') return clipToLine(readException(value).headline);
  return clipToLine(extractText(value, isOutputPath(path) ? 'assistant' : 'user', 0));
}

function clipToLine(text: string): string {
  const line = text
    .slice(0, PREVIEW_LENGTH * 4)
    .replace(/\s+/g, ' ')
    .trim();
  const characters = Array.from(line);
  return characters.length > PREVIEW_LENGTH ? `${characters.slice(0, PREVIEW_LENGTH).join('')}…` : line;
}

function extractText(logged: Json, speaker: Speaker, depth: number): string {
  if (logged === null || depth > MAX_DEPTH) return '';
  const inner = (entry: Json): string => extractText(entry, speaker, depth + 1);
  const value = unwrapLoggedValue(logged);
  const parts = findPreviewParts(value, speaker);
  if (parts) return partsToText(parts, inner);
  if (Array.isArray(value)) return joinPreviews(value, inner);
  if (!isJsonObject(value)) return isRef(value) ? refLabel(value) : String(value);
  const entries = Object.entries(value).filter(([key, entry]) => entry !== null && !CLASS_KEYS.includes(key));
  for (const [, entry] of entries) {
    const turn = Array.isArray(entry) && findPreviewTurn(parseMessages(entry), speaker);
    if (turn) return partsToText(turn.parts, inner);
  }
  const text = TEXT_KEYS.map((key) => value[key]).find(Boolean);
  if (text) return inner(text);
  return joinPreviews(entries, ([key, entry]) => (entries.length > 1 ? `${key}: ` : '') + inner(entry));
}

function findPreviewParts(value: Json, speaker: Speaker): Part[] | undefined {
  const media = parseMedia(value);
  return media ? [media] : (findPreviewTurn(parseMessages(value), speaker)?.parts ?? parseBlocks(value));
}

function findPreviewTurn(messages: Message[] | undefined, speaker: Speaker): Message | undefined {
  const turns = (speaker === 'user' ? messages : messages?.toReversed()) ?? [];
  const own = turns.filter(({ role }) => role === speaker);
  return own.find(({ parts }) => parts.some(({ kind }) => kind === 'text')) ?? own[0] ?? messages?.at(-1);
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
