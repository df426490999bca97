// This file reads the list that pydantic-ai's `all_messages_json` writes, in which each row is a request or a response.
import { isJsonObject, type Json, type JsonObject } from '../../../domain/json/json.ts';
import { imageBlock } from '../otlp/chat-shape.ts';
import {
  appendToReply,
  chatMessage,
  reasoningBlock,
  splitConversation,
  toBlocks,
  toolCall,
  toolResult,
} from '../records/chat-messages.ts';
import { describeUnknown, type Warn } from '../records/record-format.ts';
import { asObjectList, asOptionalText } from '../traces/trace-format.ts';
import { defineLineTranscript, findTimeSpan } from './line-transcript.ts';

export const pydanticAiMessages = defineLineTranscript({
  source: 'pydantic-ai',
  recognises: ({ kind, parts }) =>
    (kind === 'request' || kind === 'response') &&
    Array.isArray(parts) &&
    asObjectList(parts).every((part) => 'part_kind' in part),
  getConversationId: (row) => asOptionalText(row.conversation_id),
  read: (rows, warn) => {
    const messages: JsonObject[] = [];
    let instructions: Json | undefined;
    for (const row of rows) {
      // Each request repeats the instructions.
      if (row.instructions && row.instructions !== instructions) messages.push(chatMessage('system', row.instructions));
      instructions = row.instructions ?? instructions;
      for (const part of Array.isArray(row.parts) ? asObjectList(row.parts) : [row])
        addPart(messages, part, row.kind, warn);
    }
    return {
      thread_id: rows.find((row) => row.conversation_id)?.conversation_id,
      ...findTimeSpan(rows),
      ...splitConversation(messages),
      attributes: { model: rows.findLast((row) => row.model_name)?.model_name ?? null },
    };
  },
});

function addPart(messages: JsonObject[], part: JsonObject, side: Json | undefined, warn: Warn): void {
  const { content, tool_call_id: id, tool_name } = part;
  const kind = asOptionalText(part.part_kind) ?? '';
  if (kind === 'system-prompt') messages.push(chatMessage('system', content));
  else if (kind === 'user-prompt' || (kind === 'retry-prompt' && !tool_name))
    messages.push(chatMessage('user', Array.isArray(content) ? content.map(convertMedia) : content));
  else if (kind === 'retry-prompt') messages.push(toolResult(id, content, true));
  else if (kind.endsWith('tool-return'))
    messages.push(toolResult(id, content, (part.outcome ?? 'success') !== 'success'));
  else if (kind.endsWith('tool-call')) appendToReply(messages, [], [toolCall(id, tool_name, part.args)]);
  else if (kind === 'thinking') appendToReply(messages, [reasoningBlock(content)]);
  else if (kind === 'text' || kind === 'file') appendToReply(messages, toBlocks(convertMedia(content ?? null)));
  else {
    warn(describeUnknown('part', part.part_kind));
    if (side === 'response') appendToReply(messages, [part]);
    else messages.push(chatMessage('user', [part]));
  }
}

function convertMedia(content: Json): Json {
  if (!isJsonObject(content)) return content;
  if (content.kind === 'image-url') return imageBlock(content.url ?? '');
  if (content.kind !== 'binary') return content;
  return {
    type: 'document',
    source: { type: 'base64', media_type: content.media_type ?? null, data: content.data ?? null },
  };
}
