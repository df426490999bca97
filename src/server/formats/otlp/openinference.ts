// OpenInference wraps each entry of a list in a key that names its kind.
import { valueAt } from '../../../domain/calls/paths.ts';
import { isJsonObject, type Json, type JsonObject } from '../../../domain/json/json.ts';
import { imageBlock, omitUndefined, toolCall } from './chat-shape.ts';

/** Returns the entries of a list without their wrapper: `[{document: A}]` gives `[A]`. */
export function unwrapEntries(list: Json | undefined, wrapper: string): Json[] {
  return [list ?? []].flat().map((entry) => valueAt(entry, [wrapper]) ?? entry);
}

/** Converts `llm.input_messages` or `llm.output_messages` to the shape of OpenAI's chat API. */
export function openInferenceMessages(value: Json | undefined, usualRole: string): JsonObject[] {
  return unwrapEntries(value, 'message').map((entry) => {
    const message: JsonObject = isJsonObject(entry) ? entry : { content: entry };
    const { role, content, contents, tool_calls, function_call_name, function_call_arguments_json, ...others } =
      message;
    const blocks = unwrapEntries(contents, 'message_content').map(contentBlock);
    const calls = unwrapEntries(tool_calls, 'tool_call').map(readToolCall);
    if (function_call_name) calls.push(toolCall({ name: function_call_name, arguments: function_call_arguments_json }));
    return omitUndefined({
      role: typeof role === 'string' ? role : usualRole,
      content: blocks.length > 0 ? [content ?? [], blocks].flat() : (content ?? null),
      tool_calls: calls.length > 0 ? calls : undefined,
      ...others,
    });
  });
}

function contentBlock(block: Json): Json {
  const url = valueAt(block, ['image', 'image', 'url']) ?? valueAt(block, ['image', 'url']);
  return url ? imageBlock(url) : block;
}

function readToolCall(call: Json): Json {
  return isJsonObject(call) && isJsonObject(call.function) ? toolCall({ ...call.function, id: call.id }) : call;
}
