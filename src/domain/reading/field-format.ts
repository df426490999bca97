import { splitPath } from '../calls/paths.ts';
import { isJsonObject, type Json } from '../json/json.ts';
import { stringifyJson } from '../json/json-text.ts';
import { parseBlocks, parseMedia, parseContent } from '../messages/conversation.ts';
import type { Message } from '../messages/message.ts';
import { locateMessages } from '../messages/origins.ts';
import { asList, asObject } from '../messages/shape.ts';
import { isToolOffer } from '../messages/shapes/openai-chat.ts';
import { isWeaveTime } from '../messages/shapes/weave.ts';
import { isRef } from '../refs.ts';
import { parseDocuments, type RetrievedDocument } from './documents.ts';
import { decodeFieldValue, readFieldMessages } from './field-messages.ts';
import { isProse } from './logged-value.ts';
import { type ToolDefinition, parseToolDefinitions } from './tool-definitions.ts';

/** How a field is displayed. `content` is one text, image, sound or ref. A `fact` is small enough to share a line. */
export type FieldFormat =
  /** `tools` are the definitions that were logged among the messages. */
  | { kind: 'messages'; messages: Message[]; tools?: ToolDefinition[] }
  | { kind: 'documents'; documents: RetrievedDocument[] }
  | { kind: 'tools'; tools: ToolDefinition[] }
  | { kind: 'texts'; texts: string[] }
  | { kind: 'content' | 'fact' | 'data'; value: Json }
  | { kind: 'missing' };

const LONGEST_FACT = 60;
const SYSTEM_NAME = /^system(?:_?(?:prompt|message|instructions?))?$/i;
/** A field with such a name is main content, however short its value is. */
const MAIN_CONTENT_NAME =
  /^(?:question|prompt|query|input|instruction|text|content|message|answer|response|output|completion)$/i;

/** `siblings` are the keys beside the field. */
export function detectFieldFormat(path: string, logged: Json | undefined, siblings: string[] = []): FieldFormat {
  if (logged === undefined) return { kind: 'missing' };
  const segments = splitPath(path);
  const name = segments.at(-1) ?? '';
  const value = decodeFieldValue(path, logged);
  // Alone, `instructions` may be the task itself. Beside `input` it is the Responses API's system prompt.
  const instructs = SYSTEM_NAME.test(name) || (name === 'instructions' && siblings.includes('input'));
  const system = instructs ? systemPrompt(value) : undefined;
  if (system) return { kind: 'messages', messages: locateMessages(system, value, path) };
  const messages = readFieldMessages(path, value);
  if (messages) {
    const offers = asList(value).flatMap((entry) => (isToolOffer(entry) ? [asObject(entry).content ?? null] : []));
    return { kind: 'messages', messages, tools: parseToolDefinitions(offers, 'tools') };
  }
  const tools = parseToolDefinitions(value, name);
  if (tools) return { kind: 'tools', tools };
  const documents = parseDocuments(value, name);
  if (documents) return { kind: 'documents', documents };
  const parts = parseBlocks(value);
  if (parts) return { kind: 'messages', messages: locateMessages([{ role: '', parts }], value, path) };
  if (parseMedia(value) ?? isRef(value)) return { kind: 'content', value };
  if (isWeaveTime(logged) || isFact(value, name, isMetadataPath(path))) return { kind: 'fact', value };
  if (typeof value === 'string') return { kind: 'content', value };
  const areTexts = Array.isArray(value) && value.every((text) => typeof text === 'string') && value.some(isProse);
  return areTexts ? { kind: 'texts', texts: value } : { kind: 'data', value };
}

/** Whether a path leads to a call's metadata, rather than to its inputs or output. */
export function isMetadataPath(path: string): boolean {
  return !['inputs', 'output'].includes(splitPath(path)[0] ?? '');
}

function systemPrompt(value: Json): Message[] | undefined {
  // Bedrock's blocks name no type.
  const areTexts = Array.isArray(value) && value.some((block) => asObject(block).text);
  const parts =
    isProse(value) || areTexts ? parseContent(value) : (parseBlocks(value) ?? parseContent(asObject(value).parts));
  return parts.length > 0 ? [{ role: 'system', parts }] : undefined;
}

function isFact(value: Json, name: string, aside: boolean): boolean {
  if (typeof value === 'string') {
    if (value.length > LONGEST_FACT || value.includes('\n')) return false;
    return aside || value === '' || !(MAIN_CONTENT_NAME.test(name) || isProse(value));
  }
  if (value !== null && MAIN_CONTENT_NAME.test(name)) return false;
  const entries = isJsonObject(value) ? Object.values(value) : asList(value);
  const isFlat =
    entries.length <= 8 && entries.every((entry) => !isJsonObject(entry) && !Array.isArray(entry) && !isRef(entry));
  return isFlat && (entries[0] === value || stringifyJson(value).length <= LONGEST_FACT);
}
