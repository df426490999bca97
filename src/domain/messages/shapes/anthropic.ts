// Reads the content blocks of the Messages API.
import { mediaFromUrl, mediaFromBase64 } from '../media.ts';
import { unreadKeyParts, asObject, type MessageShape, asString, textParts } from '../shape.ts';

export const anthropic: MessageShape = {
  block(block) {
    const type = asString(block.type) ?? '';
    // Tools that run at the provider have a prefix, as in `server_tool_use`.
    if (type.endsWith('tool_use')) {
      return [{ kind: 'tool', id: asString(block.id), name: asString(block.name), input: block.input ?? {} }];
    }
    if (type.endsWith('tool_result')) {
      const failed = block.is_error === true || undefined;
      return [{ kind: 'tool', id: asString(block.tool_use_id), result: block.content ?? null, failed }];
    }
    switch (type) {
      case 'text':
        return textParts('text', block.text)?.concat(unreadKeyParts(block, ['text']));
      case 'thinking':
        return textParts('reasoning', block.thinking);
      case 'redacted_thinking':
        return [{ kind: 'reasoning', text: '' }];
      case 'image':
      case 'document': {
        const source = asObject(block.source);
        if (source.type === 'text') return textParts('text', source.data);
        return (
          mediaFromBase64(source.data, source.media_type, block.title) ?? mediaFromUrl(source.url, type, block.title)
        );
      }
      default:
        return undefined;
    }
  },
};
