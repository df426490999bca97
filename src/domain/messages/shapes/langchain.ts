// Reads LangChain's messages: as plain objects, under `data`, serialised with `lc`, and within a model's generations.
import { isJsonObject, type Json, type JsonObject } from '../../json/json.ts';
import { mediaFromUrl, mediaFromBase64 } from '../media.ts';
import type { Message } from '../message.ts';
import { type ContentReader, asList, asObject, type MessageShape, asString, textParts } from '../shape.ts';
import { readChatMessage } from './openai-chat.ts';

const MESSAGE_TYPE = /^(human|ai|system|tool|function|chat)(?:Message(?:Chunk)?)?$/i;
const PAIRED_ROLES: Json[] = ['system', 'human', 'user', 'ai', 'assistant'];

/** Turns a pair such as `["human", "Hello"]` into a message object. Any other value is returned as it is. */
export function fromPair(entry: Json): Json {
  if (!Array.isArray(entry) || entry.length !== 2) return entry;
  const [role = null, content = null] = entry;
  return PAIRED_ROLES.includes(role) && !PAIRED_ROLES.includes(content) ? { role, content } : entry;
}

function readMessage(entry: JsonObject, parseContent: ContentReader): Message | undefined {
  const isSerialised = 'lc' in entry;
  const type = asString(isSerialised ? asList(entry.id).at(-1) : entry.type) ?? '';
  const role = MESSAGE_TYPE.exec(type)?.[1] ?? ('additional_kwargs' in entry ? asString(entry.role) : undefined);
  const fields = asObject(isSerialised ? entry.kwargs : 'content' in entry ? entry : entry.data);
  if (role === undefined || !('content' in fields)) return undefined;
  const { additional_kwargs, response_metadata, usage_metadata, example, tool_call_chunks, ...own } = fields;
  const { finish_reason = null, stop_reason = null } = asObject(response_metadata);
  const provided = asObject(additional_kwargs);
  const tool_calls = asList(own.tool_calls).length > 0 ? own.tool_calls : provided.tool_calls;
  const flat = { role, finish_reason, stop_reason, ...provided, ...own, tool_calls: tool_calls ?? null };
  const message = readChatMessage(flat, parseContent);
  if (!message) return undefined;
  // A tool call appears both in the provider's own blocks and in `tool_calls`, so the duplicate is dropped.
  const ids = message.parts.map((part) => (part.kind === 'tool' ? part.id : undefined));
  return { ...message, parts: message.parts.filter((_, at) => ids[at] === undefined || ids.indexOf(ids[at]) === at) };
}

export const langChain: MessageShape = {
  response({ generations }) {
    const entries = Array.isArray(generations) ? generations.flat() : [];
    if (entries.length === 0 || !entries.every(isJsonObject)) return undefined;
    const said = entries.map(
      (one) => one.message ?? ('generation_info' in one ? { role: 'ai', content: one.text ?? null } : null),
    );
    return { entries: said, rest: [] };
  },

  message: readMessage,

  block(block) {
    if (block.type === 'reasoning') return textParts('reasoning', block.reasoning ?? block.text);
    if (!['image', 'audio', 'video', 'file'].includes(asString(block.type) ?? '')) return undefined;
    const mediaType = block.mime_type ?? block.mimeType;
    return (
      (mediaType ? mediaFromBase64(block.base64 ?? block.data, mediaType) : undefined) ??
      mediaFromUrl(block.url, block.type)
    );
  },
};
