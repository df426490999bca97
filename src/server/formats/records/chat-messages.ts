// Readers rewrite each tool's messages as OpenAI's, with Anthropic's block for reasoning.
import { isJsonObject, type Json, type JsonObject } from '../../../domain/json/json.ts';
import { plainText } from '../../../domain/json/json-text.ts';

export function toolCall(id: Json | undefined, name: Json | undefined, input: Json | undefined): JsonObject {
  return { id: id ?? null, type: 'function', function: { name: name ?? 'tool', arguments: plainText(input ?? {}) } };
}

export function toolResult(id: Json | undefined, content: Json | undefined, failed = false): JsonObject {
  return { role: 'tool', tool_call_id: id ?? null, content: content ?? null, ...(failed && { status: 'error' }) };
}

export function chatMessage(role: Json, content: Json | undefined, calls: Json[] = []): JsonObject {
  return { role, content: content ?? null, ...(calls.length > 0 && { tool_calls: calls }) };
}

export function textBlock(text: Json | undefined): JsonObject {
  return { type: 'text', text: text ?? '' };
}

export function reasoningBlock(text: Json | undefined): JsonObject {
  return { type: 'thinking', thinking: text ?? '' };
}

/** Returns content as a list of blocks. */
export function toBlocks(content: Json | undefined): Json[] {
  return [content ?? []]
    .flat()
    .flatMap((block) => (block === '' ? [] : typeof block === 'string' ? textBlock(block) : [block]));
}

/** The last reply is the output, with the results of any tools that it called. All before it is the input. */
export function splitConversation(messages: JsonObject[]): { inputs: JsonObject; output: Json } {
  const at = messages.findLastIndex((message) => !isToolResult(message));
  const reply = messages[at];
  if (reply?.role !== 'assistant') return { inputs: { messages }, output: null };
  return {
    inputs: at > 0 ? { messages: messages.slice(0, at) } : {},
    output: at === messages.length - 1 ? reply : messages.slice(at),
  };
}

function isToolResult({ role, content }: JsonObject): boolean {
  const isResultBlock = (block: Json): boolean => isJsonObject(block) && block.type === 'tool_result';
  return role === 'tool' || (Array.isArray(content) && content.length > 0 && content.every(isResultBlock));
}

/** Some logs have a line for each block of a reply. This adds one to the reply that is still open, if there is one. */
export function appendToReply(messages: JsonObject[], blocks: Json[], calls: Json[] = []): void {
  const open = messages.at(-1)?.role === 'assistant' ? messages.pop() : undefined;
  const earlierCalls = [open?.tool_calls ?? []].flat();
  messages.push(chatMessage('assistant', [...toBlocks(open?.content), ...blocks], [...earlierCalls, ...calls]));
}
