// Reads OpenTelemetry's GenAI conventions: a role, and parts that each name their type.
import { mediaAt, mediaIn } from '../media.ts';
import { leftOver, objectOf, roleOf, type Shape, textOf, words } from '../shape.ts';
import { readToolCall } from './openai-chat.ts';

export const otelGenAi: Shape = {
  message(entry, partsOf) {
    const { role, name, parts } = entry;
    if (typeof role !== 'string' || !Array.isArray(parts) || !parts.some((part) => objectOf(part).type))
      return undefined;
    const rest = leftOver(entry, ['role', 'name', 'parts']);
    return { role: roleOf(role), name: textOf(name), parts: [...partsOf(parts), ...rest] };
  },

  block(block) {
    switch (block.type) {
      case 'text':
      case 'reasoning':
        return words(block.type, block.content)?.concat(leftOver(block, ['content']));
      case 'tool_call':
        return [readToolCall(block)];
      case 'tool_call_response':
        return [{ kind: 'tool', id: textOf(block.id), result: block.response ?? block.result ?? null }];
      case 'blob':
        return mediaIn(block.content, block.mime_type ?? `${textOf(block.modality) ?? 'application'}/octet-stream`);
      case 'uri':
        return mediaAt(block.uri, block.mime_type ?? block.modality);
      default:
        return undefined;
    }
  },
};
