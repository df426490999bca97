// Reads OpenAI's Chat Completions. Most other providers' messages also have a role and content, and differ only in
// their blocks.
import { isJsonObject, type Json, type JsonObject } from '../../json/json.ts';
import { mediaAt, mediaIn } from '../media.ts';
import type { Message, Part } from '../message.ts';
import { type ContentReader, leftOver, listOf, objectOf, roleOf, type Shape, textOf, words } from '../shape.ts';

const SAYING_KEYS = ['content', 'tool_calls', 'function_call'];

/**
 * Reads a tool call as OpenAI logs it, or with its name and arguments at the top level, as LangChain and ShareGPT do.
 */
export function readToolCall(call: Json): Part {
  const { id, function: inner, custom } = objectOf(call);
  const { name, arguments: given, args, input = given ?? args } = objectOf(inner ?? custom ?? call);
  if (typeof name !== 'string') return { kind: 'data', value: call };
  return { kind: 'tool', id: textOf(id), name, input: input ?? {} };
}

export function readChatMessage(message: JsonObject, partsOf: ContentReader): Message | undefined {
  if (typeof message.role !== 'string' || !SAYING_KEYS.some((key) => key in message)) return undefined;
  const role = roleOf(message.role);
  const name = textOf(message.name);
  const read = ['role', 'name', 'tool_call_id', ...SAYING_KEYS];
  if (role === 'tool') {
    const failed = message.status === 'error' || undefined;
    const result: Part = { kind: 'tool', id: textOf(message.tool_call_id), name, result: message.content ?? null };
    return { role, parts: [{ ...result, failed }, ...leftOver(message, failed ? [...read, 'status'] : read)] };
  }
  const { data, transcript } = objectOf(message.audio);
  const sound = mediaIn(data, 'audio/wav');
  const reasoning = words('reasoning', message.reasoning_content ?? message.reasoning);
  if (sound) read.push('audio');
  if (reasoning) read.push('reasoning_content', 'reasoning');
  const parts = [
    ...(reasoning ?? []),
    ...partsOf(message.content),
    ...(sound ? [...sound, ...partsOf(transcript)] : []),
    ...leftOver(message, read),
    ...[...listOf(message.tool_calls), ...listOf(message.function_call)].map(readToolCall),
  ];
  return { role, name, parts };
}

export const openAiChat: Shape = {
  response: (value) =>
    Array.isArray(value.choices) ? { entries: value.choices, rest: leftOver(value, ['choices']) } : undefined,

  message(entry, partsOf) {
    const { message, text, ...choice } = entry;
    if (isJsonObject(message) && !('role' in entry)) {
      const said = readChatMessage(message, partsOf);
      return said && { ...said, parts: [...said.parts, ...leftOver(entry, ['message'])] };
    }
    const isCompletion = typeof text === 'string' && 'finish_reason' in entry && 'index' in entry;
    return readChatMessage(isCompletion ? { role: 'assistant', content: text, ...choice } : entry, partsOf);
  },

  block(block) {
    switch (block.type) {
      case 'image_url':
        return mediaAt(objectOf(block.image_url).url ?? block.image_url, 'image');
      case 'input_audio': {
        const { data, format } = objectOf(block.input_audio);
        return mediaIn(data, format === 'mp3' ? 'audio/mpeg' : 'audio/wav');
      }
      case 'file':
        return mediaIn(objectOf(block.file).file_data, undefined, objectOf(block.file).filename);
      case 'refusal':
        return words('text', block.refusal);
      default:
        // The Images API returns an image in `b64_json`.
        return mediaIn(block.b64_json, 'image/png')?.flatMap((image) => [image, ...leftOver(block, ['b64_json'])]);
    }
  },
};
