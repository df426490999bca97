// Reads pydantic-ai's requests and responses. One request may hold a system prompt, a user's turn and tools' results.
import type { JsonObject } from '../../json/json.ts';
import { mediaFromBase64, mediaFromUrl } from '../media.ts';
import type { Message } from '../message.ts';
import { asList, asObject, asString, type ContentReader, type MessageShape, textParts } from '../shape.ts';

function readPart(part: JsonObject, speaker: string, parseContent: ContentReader): Message {
  const { content = null, tool_name, tool_call_id, args, outcome } = part;
  const kind = asString(part.part_kind) ?? '';
  const tool = { kind: 'tool', id: asString(tool_call_id), name: asString(tool_name) } as const;
  if (kind.endsWith('tool-call')) return { role: speaker, parts: [{ ...tool, input: args ?? {} }] };
  if (tool.name !== undefined) {
    const failed = kind === 'retry-prompt' || outcome === 'failed' || undefined;
    return { role: speaker === 'user' ? 'tool' : speaker, parts: [{ ...tool, result: content, failed }] };
  }
  if (kind === 'thinking') return { role: speaker, parts: textParts('reasoning', content) ?? [] };
  return { role: kind === 'system-prompt' ? 'system' : speaker, parts: parseContent(content ?? part) };
}

export const pydanticAi: MessageShape = {
  message({ kind, parts, instructions }, parseContent) {
    const own = asList(parts).map(asObject);
    if (own.length === 0 || !own.every((part) => 'part_kind' in part)) return undefined;
    // Every request repeats the instructions, so they are read only where a user speaks.
    const instructs = own.some((part) => part.part_kind === 'user-prompt') && asString(instructions);
    const messages: Message[] = instructs ? [{ role: 'system', parts: parseContent(instructs) }] : [];
    for (const part of own) {
      const message = readPart(part, kind === 'response' ? 'assistant' : 'user', parseContent);
      const last = messages.at(-1);
      if (last?.role === message.role) last.parts.push(...message.parts);
      else messages.push(message);
    }
    return messages;
  },

  block({ kind, url, data, media_type }) {
    if (kind === 'binary') return mediaFromBase64(data, media_type);
    return asString(kind)?.endsWith('-url') ? mediaFromUrl(url, kind) : undefined;
  },
};
