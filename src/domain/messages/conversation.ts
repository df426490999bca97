import { isJsonObject, type Json, type JsonObject } from '../json/json.ts';
import { isDataUrl, mediaFromUrl } from './media.ts';
import type { Media, Message, Part } from './message.ts';
import { indexPlaces, locateMessages } from './origins.ts';
import { asList, asObject, type MessageShape } from './shape.ts';
import { agentSteps } from './shapes/agent-steps.ts';
import { aiSdk } from './shapes/ai-sdk.ts';
import { anthropic } from './shapes/anthropic.ts';
import { bedrock } from './shapes/bedrock.ts';
import { gemini } from './shapes/gemini.ts';
import { fromPair, langChain } from './shapes/langchain.ts';
import { namedSpeaker } from './shapes/named-speaker.ts';
import { isToolOffer, openAiChat } from './shapes/openai-chat.ts';
import { openAiResponses } from './shapes/openai-responses.ts';
import { otelGenAi } from './shapes/otel-genai.ts';
import { pydanticAi } from './shapes/pydantic-ai.ts';
import { shareGpt } from './shapes/sharegpt.ts';
import { weave } from './shapes/weave.ts';
import { joinToolResults } from './tool-results.ts';

/** A value is read by the first shape that recognises it, so the order matters. */
const SHAPES: MessageShape[] = [
  weave,
  aiSdk,
  langChain,
  pydanticAi,
  agentSteps,
  otelGenAi,
  anthropic,
  openAiChat,
  openAiResponses,
  shareGpt,
  bedrock,
  gemini,
  namedSpeaker,
];
/** A response holds its messages at most this deep. */
const ENTRY_DEPTH = 4;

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

/**
 * Reads a list of messages, one message or a model's response, keeping the turns as they were logged. Given the value's
 * `path`, it also says where each message, text and tool call stands.
 */
export function parseMessages(value: Json, path?: string): Message[] | undefined {
  const response = isJsonObject(value) ? readWithFirstShape((shape) => shape.response?.(value)) : undefined;
  // LangChain gives a model a list of conversations.
  const entries = (response?.entries ?? asList(value)).flatMap((entry) =>
    fromPair(entry) === entry ? entry : [entry],
  );
  const read: [Json, Message[]][] = [];
  let recognised = false;
  for (const logged of entries) {
    const entry = fromPair(logged);
    if (entry === null) continue;
    if (!isJsonObject(entry)) return undefined;
    if (isToolOffer(entry)) continue;
    const message = readWithFirstShape((shape) => shape.message?.(entry, parseContent));
    // Providers add new types of item, and an unknown one must not stop the rest of the conversation from being read.
    if (!message && typeof entry.type !== 'string') return undefined;
    recognised ||= message !== undefined;
    read.push([logged, [message ?? { role: '', parts: parseContent(entry) }].flat()]);
  }
  if (!recognised) return undefined;
  read
    .at(-1)?.[1]
    .at(-1)
    ?.parts.push(...(response?.rest ?? []));
  if (path === undefined) return read.flatMap(([, messages]) => messages);
  const places = indexPlaces(value, path, response ? ENTRY_DEPTH : asList(value).some(Array.isArray) ? 2 : 1);
  return read.flatMap(([entry, messages]) => {
    // A shape may have made the entry up from the response's keys.
    const own = places.get(entry)?.shift()?.path;
    return own === undefined ? locateMessages(messages, value, path) : locateMessages(messages, entry, own);
  });
}

function readBlock(block: JsonObject): Part[] | undefined {
  return readWithFirstShape((shape) => shape.block?.(block));
}

/** Reads a message's content: text, one block, or a list of both. */
export function parseContent(content: Json | undefined): Part[] {
  return asList(content).flatMap((block): Part[] => {
    if (block === null || block === '') return [];
    if (typeof block === 'string') return [parseMedia(block) ?? { kind: 'text', text: block }];
    return (isJsonObject(block) ? readBlock(block) : undefined) ?? [{ kind: 'data', value: block, isContent: true }];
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
