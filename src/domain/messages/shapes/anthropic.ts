// Reads the content blocks of the Messages API.
import { mediaAt, mediaIn } from '../media.ts';
import { leftOver, objectOf, type Shape, textOf, words } from '../shape.ts';

export const anthropic: Shape = {
  block(block) {
    const type = textOf(block.type) ?? '';
    // Tools that run at the provider have a prefix, as in `server_tool_use`.
    if (type.endsWith('tool_use')) {
      return [{ kind: 'tool', id: textOf(block.id), name: textOf(block.name), input: block.input ?? {} }];
    }
    if (type.endsWith('tool_result')) {
      const failed = block.is_error === true || undefined;
      return [{ kind: 'tool', id: textOf(block.tool_use_id), result: block.content ?? null, failed }];
    }
    switch (type) {
      case 'text':
        return words('text', block.text)?.concat(leftOver(block, ['text']));
      case 'thinking':
        return words('reasoning', block.thinking);
      case 'redacted_thinking':
        return [{ kind: 'reasoning', text: '' }];
      case 'image':
      case 'document': {
        const source = objectOf(block.source);
        if (source.type === 'text') return words('text', source.data);
        return mediaIn(source.data, source.media_type, block.title) ?? mediaAt(source.url, type, block.title);
      }
      default:
        return undefined;
    }
  },
};
