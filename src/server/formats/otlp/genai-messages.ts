// This file converts the messages of the GenAI conventions to the shape of OpenAI's chat API.
import { isJsonObject, type Json, type JsonObject } from '../../../domain/json/json.ts';
import { Attributes, isBlockList, nestDottedKeys } from './attributes.ts';
import { imageBlock, omitUndefined, toolCall } from './chat-shape.ts';
import type { SpanEvent } from './span.ts';

const MESSAGE_EVENT = /^gen_ai\.(system|user|assistant|tool)\.message$/;
const CHOICE_EVENT = 'gen_ai.choice';
/** These finish reasons are dropped. Only an unusual one, such as `length`, is worth a reader's attention. */
const USUAL_ENDINGS: Json[] = ['', 'stop', 'end_turn', 'tool_call', 'tool_calls', 'tool_use'];

/**
 * Converts `gen_ai.input.messages` or `gen_ai.output.messages`. JSON that an SDK truncated becomes the text of one
 * message.
 */
export function genAiMessages(value: Json | undefined, role: string): JsonObject[] {
  return [value ?? []].flat().flatMap((entry) => chatMessages(isJsonObject(entry) ? entry : { content: entry }, role));
}

export function systemInstructions(value: Json | undefined): JsonObject[] {
  return value === undefined ? [] : chatMessages({ parts: [value].flat() }, 'system');
}

export function isMessageEvent({ name }: SpanEvent): boolean {
  return MESSAGE_EVENT.test(name);
}

export function isChoiceEvent({ name }: SpanEvent): boolean {
  return name === CHOICE_EVENT;
}

/**
 * Converts a message of the older conventions. It is an event, and its body is either its attributes or the JSON in one
 * of them.
 */
export function eventMessages(event: SpanEvent): JsonObject[] {
  const attributes = new Attributes(event.attributes);
  const packed = attributes.take('gen_ai.event.content');
  const body = isJsonObject(packed) ? packed : nestDottedKeys(attributes.rest());
  const said = body.message ?? body;
  const { id, role, content, tool_calls } = isJsonObject(said) ? said : { content: said };
  const speaker = MESSAGE_EVENT.exec(event.name)?.[1] ?? 'assistant';
  const message = omitUndefined({
    role,
    content: content ?? (isJsonObject(packed) ? undefined : packed),
    tool_calls,
    tool_call_id: speaker === 'tool' ? id : undefined,
    finish_reason: body.finish_reason,
  });
  return chatMessages(message, speaker);
}

/** Each tool result among the parts becomes a message of its own, ahead of the rest. */
function chatMessages({ parts, finish_reason = null, ...fields }: JsonObject, usualRole: string): JsonObject[] {
  const given = parts ?? fields.content ?? null;
  const blocks = Array.isArray(given) && (parts !== undefined || isBlockList(given)) ? given : undefined;
  const ofType = (type: string): JsonObject[] => (blocks ?? []).filter(isJsonObject).filter((p) => p.type === type);
  const calls = ofType('tool_call');
  const results = ofType('tool_call_response');
  const tools = new Set<Json>([...calls, ...results]);
  const said = blocks?.filter((part) => !tools.has(part)).map(contentBlock);
  const answers = results.map(({ id, response, result }) => ({
    ...omitUndefined({ role: 'tool', tool_call_id: id }),
    content: response ?? result ?? null,
  }));
  if (answers.length > 0 && answers.length === blocks?.length) return answers;
  const message = {
    ...fields,
    role: typeof fields.role === 'string' ? fields.role : usualRole,
    content: said ? simplifyContent(said) : given,
    ...(calls.length > 0 && { tool_calls: calls.map(toolCall) }),
    ...(finish_reason !== null && !USUAL_ENDINGS.includes(finish_reason) && { finish_reason }),
  };
  return [...answers, message];
}

function contentBlock(part: Json): Json {
  if (!isJsonObject(part)) return part;
  const { type = 'text', modality, mime_type: mediaType, content, text = content } = part;
  if (type === 'text' && typeof text === 'string') return { type, text };
  if (modality !== 'image') return part;
  if (type === 'uri' && part.uri) return imageBlock(part.uri);
  const inline = type === 'blob' && typeof mediaType === 'string' && typeof content === 'string';
  return inline ? imageBlock(`data:${mediaType};base64,${content}`) : part;
}

function simplifyContent(blocks: Json[]): Json {
  const [only = null] = blocks;
  if (blocks.length > 1) return blocks;
  if (!isJsonObject(only)) return only;
  return only.type === 'text' && typeof only.text === 'string' ? only.text : blocks;
}
