// Reads OpenAI's Chat Completions. Most other providers' messages also have a role and content, and differ only in
// their blocks.
import { isJsonObject, type Json, type JsonObject } from '../../json/json.ts';
import { mediaFromUrl, mediaFromBase64 } from '../media.ts';
import type { Message, Part } from '../message.ts';
import {
  type ContentReader,
  unreadKeyParts,
  asList,
  asObject,
  normalizeRole,
  type MessageShape,
  asString,
  textParts,
} from '../shape.ts';

const CONTENT_KEYS = ['content', 'tool_calls', 'function_call'];

/** Reads a tool call as OpenAI logs it, or with its name and arguments at the top level, as most frameworks do. */
export function readToolCall(call: Json): Part {
  const outer = asObject(call);
  const inner = [outer.function, outer.custom].find(isJsonObject) ?? outer;
  const name = inner.name ?? inner.function_name ?? inner.tool_name ?? inner.function;
  if (typeof name !== 'string') return { kind: 'data', value: call, isContent: true };
  const input = inner.input ?? inner.arguments ?? inner.args ?? inner.parameters ?? inner.tool_kwargs ?? {};
  return { kind: 'tool', id: asString(outer.id ?? outer.tool_call_id), name, input };
}

/** LangChain's tracers log each tool on offer as a message from a tool, which holds its definition. */
export function isToolOffer(entry: Json): boolean {
  const { role, content, tool_call_id } = asObject(entry);
  const { name, parameters, input_schema } = asObject(asObject(content).function ?? content);
  return role === 'tool' && !tool_call_id && typeof name === 'string' && isJsonObject(parameters ?? input_schema);
}

export function readChatMessage(message: JsonObject, parseContent: ContentReader): Message | undefined {
  if (typeof message.role !== 'string' || !CONTENT_KEYS.some((key) => key in message)) return undefined;
  const role = normalizeRole(message.role);
  const name = asString(message.name);
  const read = ['role', 'name', 'tool_call_id', ...CONTENT_KEYS];
  if (role === 'tool') {
    // Some frameworks put the results of several calls into one message, as blocks.
    const blocks = Array.isArray(message.content) ? parseContent(message.content) : [];
    if (blocks.length > 0 && blocks.every(({ kind }) => kind === 'tool'))
      return { role, parts: [...blocks, ...unreadKeyParts(message, read)] };
    const failed = message.status === 'error' || Boolean(message.error) || undefined;
    const id = asString(message.tool_call_id ?? asList(message.tool_call_ids)[0]);
    const result: Part = {
      kind: 'tool',
      id,
      name: name ?? asString(message.function),
      result: message.content ?? null,
    };
    read.push('tool_call_ids', 'function', ...(failed ? ['status'] : []));
    return { role, parts: [{ ...result, failed }, ...unreadKeyParts(message, read)] };
  }
  const { data, transcript } = asObject(message.audio);
  const sound = mediaFromBase64(data, 'audio/wav');
  const reasoning = textParts(
    'reasoning',
    message.reasoning_content ?? message.reasoning ?? message.thinking ?? message.tool_plan,
  );
  if (sound) read.push('audio');
  if (reasoning) read.push('reasoning_content', 'reasoning', 'thinking', 'tool_plan');
  const parts = [
    ...(reasoning ?? []),
    ...parseContent(message.content),
    ...(sound ? [...sound, ...parseContent(transcript)] : []),
    ...unreadKeyParts(message, read),
    ...[...asList(message.tool_calls), ...asList(message.function_call)].map(readToolCall),
  ];
  return { role, name, parts };
}

export const openAiChat: MessageShape = {
  response: (value) =>
    Array.isArray(value.choices) ? { entries: value.choices, rest: unreadKeyParts(value, ['choices']) } : undefined,

  message(entry, parseContent) {
    const { message, text, ...choice } = entry;
    if (isJsonObject(message) && !('role' in entry)) {
      const said = readChatMessage(message, parseContent);
      return said && { ...said, parts: [...said.parts, ...unreadKeyParts(entry, ['message'])] };
    }
    // Benchmarks of several turns give each choice a reply for every turn.
    if (Object.keys(entry).sort().join() === 'index,turns' && Array.isArray(entry.turns)) {
      const turns = entry.turns.map((turn) => (isJsonObject(turn) ? turn : { content: turn }));
      const replies = turns.flatMap((turn) => readChatMessage({ role: 'assistant', ...turn }, parseContent) ?? []);
      return replies.length > 0 && replies.length === turns.length ? replies : undefined;
    }
    const isCompletion =
      typeof text === 'string' && 'finish_reason' in entry && ('index' in entry || 'logprob' in entry);
    // A completion's tokens only spell its text again.
    const said = isCompletion ? { role: 'assistant', content: text, ...choice, tokens: null } : entry;
    return readChatMessage(said, parseContent);
  },

  block(block) {
    switch (block.type) {
      case 'image_url':
        return mediaFromUrl(asObject(block.image_url).url ?? block.image_url, 'image');
      case 'input_audio': {
        const { data, format } = asObject(block.input_audio);
        return mediaFromBase64(data, format === 'mp3' ? 'audio/mpeg' : 'audio/wav');
      }
      case 'file':
        return mediaFromBase64(asObject(block.file).file_data, undefined, asObject(block.file).filename);
      case 'refusal':
        return textParts('text', block.refusal);
      default:
        // The Images API returns an image in `b64_json`.
        return mediaFromBase64(block.b64_json, 'image/png')?.flatMap((image) => [
          image,
          ...unreadKeyParts(block, ['b64_json']),
        ]);
    }
  },
};
