import { isJsonObject, type Json, type JsonObject } from '../json/json.ts';
import { isDataUrl, mediaFromUrl } from './media.ts';
import type { Media, Message, Part } from './message.ts';
import { asList, asObject, type MessageShape } from './shape.ts';
import { anthropic } from './shapes/anthropic.ts';
import { gemini } from './shapes/gemini.ts';
import { fromPair, langChain } from './shapes/langchain.ts';
import { openAiChat } from './shapes/openai-chat.ts';
import { openAiResponses } from './shapes/openai-responses.ts';
import { otelGenAi } from './shapes/otel-genai.ts';
import { shareGpt } from './shapes/sharegpt.ts';
import { weave } from './shapes/weave.ts';
import { joinToolResults } from './tool-results.ts';

/** A value is read by the first shape that recognises it, so the order matters. */
const SHAPES: MessageShape[] = [weave, langChain, otelGenAi, anthropic, openAiChat, openAiResponses, shareGpt, gemini];

function readWithFirstShape<T>(read: (shape: MessageShape) => T | undefined): T | undefined {
  for (const shape of SHAPES) {
    const found = read(shape);
    if (found) return found;
  }
  return undefined;
}

/** Reads the conversation that a value holds, with each tool call beside its result, or undefined if it holds none. */
export function parseConversation(value: Json): Message[] | undefined {
  const messages = parseMessages(value);
  return messages && joinToolResults([messages]).flat();
}

/** Reads a list of messages, one message or a model's response, keeping the turns as they were logged. */
export function parseMessages(value: Json): Message[] | undefined {
  const response = isJsonObject(value) ? readWithFirstShape((shape) => shape.response?.(value)) : undefined;
  // LangChain gives a model a list of conversations.
  const entries = (response?.entries ?? asList(value)).map(fromPair).flat().map(fromPair);
  const messages: Message[] = [];
  let recognised = false;
  for (const entry of entries) {
    if (!isJsonObject(entry)) return undefined;
    const message = readWithFirstShape((shape) => shape.message?.(entry, parseContent));
    // Providers add new types of item, and an unknown one must not stop the rest of the conversation from being read.
    if (!message && typeof entry.type !== 'string') return undefined;
    recognised ||= message !== undefined;
    messages.push(message ?? { role: '', parts: parseContent(entry) });
  }
  messages.at(-1)?.parts.push(...(response?.rest ?? []));
  return recognised ? messages : undefined;
}

function readBlock(block: JsonObject): Part[] | undefined {
  return readWithFirstShape((shape) => shape.block?.(block));
}

/** Reads a message's content: text, one block, or a list of both. */
export function parseContent(content: Json | undefined): Part[] {
  return asList(content).flatMap((block): Part[] => {
    if (block === null || block === '') return [];
    if (typeof block === 'string') return [parseMedia(block) ?? { kind: 'text', text: block }];
    return (isJsonObject(block) ? readBlock(block) : undefined) ?? [{ kind: 'data', value: block }];
  });
}

/** Reads a list of content blocks that is not inside a message. */
export function parseBlocks(value: Json): Part[] | undefined {
  if (!Array.isArray(value) || value.length === 0) return undefined;
  const isBlock = (block: Json): boolean =>
    Boolean(parseMedia(block) ?? (asObject(block).type && readBlock(asObject(block))));
  return value.every(isBlock) ? parseContent(value) : undefined;
}

/** Reads an image, sound or file from a data URL, one of Weave's files, or a provider's block. */
export function parseMedia(value: Json): Media | undefined {
  if (typeof value === 'string') return isDataUrl(value) ? mediaFromUrl(value, undefined)?.[0] : undefined;
  const [part, ...others] = (isJsonObject(value) ? readBlock(value) : undefined) ?? [];
  return part?.kind === 'media' && others.length === 0 ? part : undefined;
}
