// Reads turns that name a speaker and their words under other keys than `role` and `content`, as Cohere, LlamaIndex,
// AutoGen and many chat logs do.
import type { JsonObject } from '../../json/json.ts';
import { mediaFromBase64, mediaFromUrl } from '../media.ts';
import type { Message } from '../message.ts';
import { asObject, asString, type ContentReader, type MessageShape, normalizeRole, textParts } from '../shape.ts';
import { readChatMessage, readToolCall } from './openai-chat.ts';

const SPEAKER_KEYS = ['role', 'speaker', 'sender', 'author', 'from'];
const WORDS_KEYS = ['content', 'blocks', 'text', 'message', 'value', 'utterance'];
const SPEAKERS = ['system', 'user', 'assistant', 'tool', 'customer', 'agent'];
const AUTOGEN_TYPE = /^(?:Text|MultiModal|Handoff|Stop|Thought|ToolCall\w+)(?:Message|Event)$/;

function readTurn(entry: JsonObject, parseContent: ContentReader): Message | undefined {
  const speakerKey = SPEAKER_KEYS.find((key) => SPEAKERS.includes(normalizeRole(asString(entry[key]) ?? '')));
  const wordsKey = WORDS_KEYS.find((key) => typeof entry[key] === 'string' || Array.isArray(entry[key]));
  if (!speakerKey || !wordsKey) return undefined;
  const { [speakerKey]: role = null, [wordsKey]: content = null, additional_kwargs, ...others } = entry;
  return readChatMessage({ ...asObject(additional_kwargs), ...others, role, content }, parseContent);
}

/** Reads an exchange such as `{user, assistant}` as two turns. */
function readExchange(entry: JsonObject, parseContent: ContentReader): Message[] | undefined {
  const turns = Object.entries(entry).map(([key, words]) => ({ role: normalizeRole(key), words }));
  const isExchange = /^(?:system,)?user,assistant$/.test(turns.map(({ role }) => role).join());
  // The values of `{user, model}` are names.
  if (!isExchange || 'model' in entry || turns.some(({ words }) => typeof words !== 'string')) return undefined;
  return turns.map(({ role, words }) => ({ role, parts: parseContent(words) }));
}

function readAutoGen({ type, source, content }: JsonObject, parseContent: ContentReader): Message | undefined {
  if (typeof source !== 'string' || !AUTOGEN_TYPE.test(asString(type) ?? '')) return undefined;
  if (source === 'user') return { role: 'user', parts: parseContent(content) };
  const calls = type === 'ToolCallRequestEvent' && Array.isArray(content) ? content.map(readToolCall) : undefined;
  return { role: 'assistant', name: source, parts: calls ?? parseContent(content) };
}

export const namedSpeaker: MessageShape = {
  message: (entry, parseContent) =>
    readAutoGen(entry, parseContent) ?? readTurn(entry, parseContent) ?? readExchange(entry, parseContent),

  block(block) {
    const { block_type, call_id, content, tool_call, tool_call_result } = block;
    if (block_type === 'thinking') return textParts('reasoning', content);
    if (block_type === 'image')
      return mediaFromUrl(block.url, 'image') ?? mediaFromBase64(block.image, block.image_mimetype ?? 'image/png');
    if (block_type === 'tool_call') return [readToolCall(block)];
    // AutoGen's result of a tool.
    if (typeof call_id === 'string' && content !== undefined)
      return [{ kind: 'tool', id: call_id, result: content, failed: block.is_error === true || undefined }];
    // Haystack's call of a tool, and its result.
    if (asObject(tool_call).tool_name) return [readToolCall(tool_call ?? null)];
    const { origin, result = null, error } = asObject(tool_call_result);
    if (!origin) return undefined;
    return [{ kind: 'tool', id: asString(asObject(origin).id), result, failed: error === true || undefined }];
  },
};
