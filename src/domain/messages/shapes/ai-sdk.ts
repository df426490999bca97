// Reads Vercel's AI SDK: the messages of its models and of its chat interface, in version 4 and later.
import { unwrapJson } from '../../calls/embedded-json.ts';
import { isJsonObject, type Json, type JsonObject } from '../../json/json.ts';
import { mediaFromBase64, mediaFromUrl } from '../media.ts';
import type { Part } from '../message.ts';
import { asList, asObject, asString, type MessageShape, textParts, unreadKeyParts } from '../shape.ts';

const RESULT_TYPE = /^(?:(?:error-)?(?:text|json)|content)$/;

function readTool(block: JsonObject): Part {
  const { type, toolCallId, toolName, input, args, rawInput, output, result, error, errorText, isError } = block;
  // A model's message wraps a tool's result in an object that names its type.
  const wrapping = (type === 'tool-result' && asString(asObject(output).type)) || '';
  const returned = RESULT_TYPE.test(wrapping) ? asObject(output).value : [output, result].find((v) => v !== undefined);
  const failure = errorText ?? error;
  const isResult = type === 'tool-result' || type === 'tool-error';
  return {
    kind: 'tool',
    id: asString(toolCallId),
    name: asString(toolName) ?? asString(type)?.replace(/^tool-/, ''),
    input: isResult ? undefined : (input ?? args ?? rawInput ?? {}),
    result: failure ?? (isResult ? (returned ?? null) : returned),
    failed: Boolean(failure) || isError === true || wrapping.startsWith('error') || undefined,
  };
}

/** Rewrites the `ai.response` of the SDK's spans as a message. Any other value is returned as it is. */
export function fromAiResponse(response: Json): Json {
  const { text, object, reasoning = null, toolCalls = null, finishReason = null } = asObject(response);
  const content = text ?? object ?? null;
  if (content === null && toolCalls === null) return response;
  const toolInvocations = unwrapJson(toolCalls);
  return { role: 'assistant', reasoning, content, finishReason, toolInvocations };
}

export const aiSdk: MessageShape = {
  message(entry, parseContent) {
    const { role, content, parts, reasoning, toolInvocations, experimental_attachments: attachments } = entry;
    const hasParts = asList(parts).some((part) => asObject(part).type);
    // Version 4 repeats the parts in `content` and `toolInvocations`.
    const isRepeated = hasParts && typeof content === 'string';
    if (typeof role !== 'string' || !(isRepeated || toolInvocations !== undefined || attachments)) return undefined;
    const said = hasParts
      ? parseContent(parts)
      : [...(textParts('reasoning', reasoning) ?? []), ...parseContent(content), ...parseContent(toolInvocations)];
    const files = asList(attachments)
      .map(asObject)
      .flatMap(({ url, contentType, name }) => mediaFromUrl(url, contentType, name) ?? []);
    const read = ['role', 'content', 'parts', 'reasoning', 'toolInvocations', 'experimental_attachments'];
    return { role, parts: [...said, ...files, ...unreadKeyParts(entry, read)] };
  },

  block(block) {
    if (isJsonObject(block.toolInvocation)) return [readTool(block.toolInvocation)];
    if (typeof block.toolCallId === 'string' && !asString(block.type)?.startsWith('tool-approval'))
      return [readTool(block)];
    if (block.type === 'step-start') return [];
    if (block.type !== 'image' && block.type !== 'file') return undefined;
    const mediaType = block.mediaType ?? (block.image ? (block.mimeType ?? 'image/png') : undefined);
    const source = block.image ?? block.url ?? block.data;
    const read = /^https?:/.test(asString(source) ?? '') ? mediaFromUrl : mediaFromBase64;
    return mediaType ? read(source, mediaType, block.filename) : undefined;
  },
};
