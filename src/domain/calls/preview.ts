import { isJsonObject, type Json } from '../json/json.ts';
import { blocksOf, loggedMessages, mediaOf } from '../messages/conversation.ts';
import type { Message, Part } from '../messages/message.ts';
import { CLASS_KEYS } from '../messages/shape.ts';
import { readException } from '../reading/exception.ts';
import { readable } from '../reading/readable.ts';
import { isRef, refLabel } from '../refs.ts';
import { isOutput } from './paths.ts';

const PREVIEW_LENGTH = 200;
const DEEPEST = 8;
/** The keys that hold the text of a document, or of a message in an unknown shape. */
const TEXT_KEYS = ['message', 'content', 'text', 'page_content', 'pageContent', 'turns'];

/** A conversation is previewed by one turn: the user's first, or the assistant's last. */
type Speaker = 'user' | 'assistant';

/** Summarises a value in one short line for a grid cell. A conversation is shown as its words rather than its JSON. */
export function previewOf(value: Json): string {
  return clipped(words(value, 'user', 0));
}

/**
 * Summarises a call's field in one short line. An agent's output repeats the question, so an output shows the
 * assistant's turn.
 */
export function previewAt(path: string, value: Json): string {
  if (path === 'exception' && typeof value === 'string') return clipped(readException(value).headline);
  return clipped(words(value, isOutput(path) ? 'assistant' : 'user', 0));
}

function clipped(text: string): string {
  const line = text
    .slice(0, PREVIEW_LENGTH * 4)
    .replace(/\s+/g, ' ')
    .trim();
  const characters = Array.from(line);
  return characters.length > PREVIEW_LENGTH ? `${characters.slice(0, PREVIEW_LENGTH).join('')}…` : line;
}

function words(logged: Json, speaker: Speaker, depth: number): string {
  if (logged === null || depth > DEEPEST) return '';
  const inner = (entry: Json): string => words(entry, speaker, depth + 1);
  const value = readable(logged);
  const parts = partsIn(value, speaker);
  if (parts) return said(parts, inner);
  if (Array.isArray(value)) return joined(value, inner);
  if (!isJsonObject(value)) return isRef(value) ? refLabel(value) : String(value);
  const entries = Object.entries(value).filter(([key, entry]) => entry !== null && !CLASS_KEYS.includes(key));
  for (const [, entry] of entries) {
    const turn = Array.isArray(entry) && turnIn(loggedMessages(entry), speaker);
    if (turn) return said(turn.parts, inner);
  }
  const text = TEXT_KEYS.map((key) => value[key]).find(Boolean);
  if (text) return inner(text);
  return joined(entries, ([key, entry]) => (entries.length > 1 ? `${key}: ` : '') + inner(entry));
}

function partsIn(value: Json, speaker: Speaker): Part[] | undefined {
  const media = mediaOf(value);
  return media ? [media] : (turnIn(loggedMessages(value), speaker)?.parts ?? blocksOf(value));
}

function turnIn(messages: Message[] | undefined, speaker: Speaker): Message | undefined {
  const turns = (speaker === 'user' ? messages : messages?.toReversed()) ?? [];
  const own = turns.filter(({ role }) => role === speaker);
  return own.find(({ parts }) => parts.some(({ kind }) => kind === 'text')) ?? own[0] ?? messages?.at(-1);
}

function said(parts: Part[], inner: (value: Json) => string): string {
  const spoken = parts.filter(({ kind }) => kind === 'text' || kind === 'media');
  return joined(spoken.length > 0 ? spoken : parts, (part) => {
    if (part.kind === 'media') return `[${part.name ?? (part.type === 'described' ? 'file' : part.type)}]`;
    if (part.kind === 'data') return inner(part.value);
    if (part.kind !== 'tool') return inner(part.text);
    return part.input === undefined ? inner(part.result ?? null) : `${part.name ?? ''}(${inner(part.input)})`;
  });
}

function joined<T>(entries: T[], describe: (entry: T) => string): string {
  let line = '';
  for (const entry of entries) {
    if (line.length > PREVIEW_LENGTH) break;
    const part = describe(entry);
    if (part) line += line ? ` · ${part}` : part;
  }
  return line;
}
