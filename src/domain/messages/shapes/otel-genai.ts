// Reads OpenTelemetry's GenAI conventions: a role, and parts that each name their type.
import { mediaFromUrl, mediaFromBase64 } from '../media.ts';
import { unreadKeyParts, asObject, normalizeRole, type MessageShape, asString, textParts } from '../shape.ts';
import { readToolCall } from './openai-chat.ts';

export const otelGenAi: MessageShape = {
  message(entry, parseContent) {
    const { role, name, parts } = entry;
    if (typeof role !== 'string' || !Array.isArray(parts) || !parts.some((part) => asObject(part).type))
      return undefined;
    const rest = unreadKeyParts(entry, ['role', 'name', 'parts']);
    return { role: normalizeRole(role), name: asString(name), parts: [...parseContent(parts), ...rest] };
  },

  block(block) {
    switch (block.type) {
      case 'text':
      case 'reasoning':
        return textParts(block.type, block.content)?.concat(unreadKeyParts(block, ['content']));
      case 'tool_call':
        return [readToolCall(block)];
      case 'tool_call_response':
        return [{ kind: 'tool', id: asString(block.id), result: block.response ?? block.result ?? null }];
      case 'blob':
        return mediaFromBase64(
          block.content,
          block.mime_type ?? `${asString(block.modality) ?? 'application'}/octet-stream`,
        );
      case 'uri':
        return mediaFromUrl(block.uri, block.mime_type ?? block.modality);
      default:
        return undefined;
    }
  },
};
