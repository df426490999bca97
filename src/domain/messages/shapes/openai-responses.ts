// Reads the Responses API, in which reasoning, tool calls and their results are items beside the messages.
import type { JsonObject } from '../../json/json.ts';
import { mediaFromUrl, mediaFromBase64 } from '../media.ts';
import type { Part } from '../message.ts';
import { unreadKeyParts, asList, asObject, type MessageShape, asString, textParts } from '../shape.ts';

const TOOL_CALL =
  /^(?:function|custom_tool|mcp|computer|code_interpreter|image_generation|apply_patch|\w*(?:search|shell))_call$/;

function readItem(item: JsonObject): Part[] | undefined {
  const { type, id, call_id, name, status, output, results, outputs, ...others } = item;
  if (typeof type !== 'string') return undefined;
  const tool = { kind: 'tool', id: asString(call_id ?? id), failed: status === 'failed' || undefined } as const;
  if (type === 'reasoning' && Array.isArray(item.summary)) {
    const steps = [...item.summary, ...asList(item.content)].flatMap((step) => asString(asObject(step).text) ?? []);
    return [{ kind: 'reasoning', text: steps.join('\n\n') }];
  }
  if (type.endsWith('_call_output')) return [{ ...tool, result: output ?? null }];
  if (!TOOL_CALL.test(type)) return undefined;
  const image = type === 'image_generation_call' && mediaFromBase64(item.result, 'image/png');
  if (image) return image;
  const input = item.arguments ?? item.input ?? item.action ?? others;
  const result = output ?? results ?? outputs ?? item.error ?? undefined;
  return [{ ...tool, name: asString(name) ?? type.replace(/_call$/, ''), input, result }];
}

export const openAiResponses: MessageShape = {
  response({ object, instructions, output, error = null, incomplete_details = null }) {
    if (object !== 'response' || !Array.isArray(output)) return undefined;
    const system = typeof instructions === 'string' ? [{ role: 'system', content: instructions }] : [];
    // The response's other keys only repeat the request.
    return { entries: [...system, ...output], rest: unreadKeyParts({ error, incomplete_details }, []) };
  },

  message(entry) {
    const parts = readItem(entry);
    return parts && { role: asString(entry.type)?.endsWith('_output') ? 'tool' : 'assistant', parts };
  },

  block(block) {
    switch (block.type) {
      case 'input_text':
      case 'output_text':
        return textParts('text', block.text)?.concat(unreadKeyParts(block, ['text']));
      case 'input_image':
        return mediaFromUrl(block.image_url, 'image');
      case 'input_file':
        return (
          mediaFromBase64(block.file_data, undefined, block.filename) ??
          mediaFromUrl(block.file_url, undefined, block.filename)
        );
      default:
        return readItem(block);
    }
  },
};
