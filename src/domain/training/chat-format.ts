// Writes a conversation in OpenAI's chat format, whichever provider's shape it was logged in.
import type { Call } from '../calls/call.ts';
import { isJsonObject, type Json, type JsonObject } from '../json/json.ts';
import { plainText } from '../json/json-text.ts';
import { parseBlocks, parseMedia } from '../messages/conversation.ts';
import type { Message, Part, ToolUse } from '../messages/message.ts';
import { isWeaveType } from '../messages/shapes/weave.ts';
import { readDisplayFields } from '../reading/fields.ts';
import { isRef } from '../refs.ts';
import type { LeftOut } from './left-out.ts';

const ROLES = ['system', 'developer', 'user', 'assistant'];

/** Says why the format cannot hold these messages, if it cannot. Only the last message may call a tool without a result. */
export function findChatFormatFault(messages: Message[], { images }: { images: boolean }): LeftOut | undefined {
  for (const [at, { role, parts }] of messages.entries()) {
    if (!ROLES.includes(role)) return 'odd_turn';
    for (const part of parts) {
      if (part.kind === 'media' && 'url' in part.source && isRef(part.source.url)) return 'ref';
      if (part.kind === 'data' && holdsMedia(part.value)) return 'media';
      if (part.kind === 'media' && !(images && role === 'user' && getImageUrl(part))) return 'media';
      if (part.kind === 'text' && isRef(part.text)) return 'ref';
      if (part.kind !== 'tool') continue;
      const isCall = role === 'assistant' && part.name !== undefined && part.input !== undefined;
      if (!isCall || (part.result === undefined && at < messages.length - 1)) return 'odd_turn';
      const result = part.result ?? null;
      if (holdsMedia(result) || parseBlocks(result)?.some(({ kind }) => kind === 'media')) return 'media';
    }
  }
  return undefined;
}

/** Data is written as JSON text, in which an image would be only a digest or a run of base64. */
function holdsMedia(value: Json): boolean {
  if (typeof value === 'string' || isWeaveType(value)) return parseMedia(value) !== undefined;
  return (Array.isArray(value) || isJsonObject(value)) && Object.values(value).some(holdsMedia);
}

function getImageUrl(part: Part): string | undefined {
  return part.kind === 'media' && part.type === 'image' && 'url' in part.source ? part.source.url : undefined;
}

/** A model's reasoning is left out. */
export function toChat(messages: Message[]): JsonObject[] {
  let unnamed = 0;
  return messages.flatMap(splitIntoTurns).flatMap(({ role, parts }): JsonObject[] => {
    const tools = parts.flatMap((part) =>
      part.kind === 'tool' ? { ...part, id: part.id ?? `call_${++unnamed}` } : [],
    );
    const content = toContent(parts);
    if (tools.length === 0) return [{ role, content }];
    const results = tools.flatMap(({ id, result }) =>
      result === undefined ? [] : { role: 'tool', tool_call_id: id, content: resultText(result) },
    );
    return [{ role, content: content === '' ? null : content, tool_calls: tools.map(toolCall) }, ...results];
  });
}

/** What is said after a tool's result is a turn of its own. */
export function splitIntoTurns({ role, parts }: Message): Message[] {
  const turns: Message[] = [];
  for (const part of parts.filter(({ kind }) => kind !== 'reasoning')) {
    const last = turns.at(-1);
    const hasResult = last?.parts.some((earlier) => earlier.kind === 'tool' && earlier.result !== undefined);
    const callsAlongside = part.kind === 'tool' && part.result !== undefined;
    if (last && (!hasResult || callsAlongside)) last.parts.push(part);
    else turns.push({ role, parts: [part] });
  }
  return turns;
}

function listPartTexts(part: Part): string[] {
  return part.kind === 'text' ? [part.text] : part.kind === 'data' ? [plainText(part.value)] : [];
}

function toContent(parts: Part[]): Json {
  if (!parts.some(getImageUrl)) return parts.flatMap(listPartTexts).join('\n\n');
  return parts.flatMap((part): JsonObject[] => {
    const url = getImageUrl(part);
    return url
      ? [{ type: 'image_url', image_url: { url } }]
      : listPartTexts(part).map((text) => ({ type: 'text', text }));
  });
}

function resultText(result: Json): string {
  return parseBlocks(result)?.flatMap(listPartTexts).join('\n\n') ?? plainText(result);
}

function toolCall({ id, name = '', input = {} }: ToolUse & { id: string }): JsonObject {
  return { id, type: 'function', function: { name, arguments: plainText(input) } };
}

/** Returns the functions that the model was offered, shown or not. Tools that a provider runs have no schema, and are left out. */
export function offeredTools(call: Call): { tools: JsonObject[] } | undefined {
  const tools = readDisplayFields(call, ['inputs'])
    .flatMap(({ form }) => ('tools' in form ? (form.tools ?? []) : []))
    .flatMap(({ name, description, parameters }) => {
      const schema = isJsonObject(parameters) && ('type' in parameters || 'properties' in parameters);
      if (!schema && description === undefined) return [];
      return {
        type: 'function',
        function: { name, ...(description && { description }), ...(schema && { parameters }) },
      };
    });
  return tools.length > 0 ? { tools } : undefined;
}
