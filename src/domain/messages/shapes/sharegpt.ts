// Reads ShareGPT's `from` and `value`, including the turns that fine-tuning sets add for tools.
import { unwrapJson } from '../../calls/embedded-json.ts';
import { unreadKeyParts, asList, normalizeRole, type MessageShape } from '../shape.ts';
import { readToolCall } from './openai-chat.ts';

const SPEAKERS = ['system', 'user', 'assistant', 'tool', 'function_call', 'observation'];

export const shareGpt: MessageShape = {
  message(entry, parseContent) {
    const { from, value } = entry;
    const role = typeof from === 'string' ? normalizeRole(from === 'chatgpt' ? 'gpt' : from) : '';
    if (value === undefined || !SPEAKERS.includes(role)) return undefined;
    const rest = unreadKeyParts(entry, ['from', 'value']);
    if (role === 'function_call') {
      return { role: 'assistant', parts: [...asList(unwrapJson(value)).map(readToolCall), ...rest] };
    }
    if (role === 'observation' || role === 'tool') {
      return { role: 'tool', parts: [{ kind: 'tool', result: value }, ...rest] };
    }
    return { role, parts: [...parseContent(value), ...rest] };
  },
};
