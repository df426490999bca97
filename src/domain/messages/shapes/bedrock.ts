// Reads the content blocks of Bedrock's Converse API. Each has one key, which names its type.
import { isJsonObject } from '../../json/json.ts';
import { mediaFromBase64 } from '../media.ts';
import { asObject, asString, type MessageShape, textParts } from '../shape.ts';

export const bedrock: MessageShape = {
  block({ toolUse, toolResult, reasoningContent, guardContent, cachePoint, image, type }) {
    if (type !== undefined) return undefined;
    const { toolUseId, name, input = {}, content = null, status } = asObject(toolUse ?? toolResult);
    const tool = { kind: 'tool', id: asString(toolUseId) } as const;
    if (isJsonObject(toolUse)) return [{ ...tool, name: asString(name), input }];
    if (isJsonObject(toolResult)) {
      const only = Array.isArray(content) && content.length === 1 ? asObject(content[0]) : {};
      return [{ ...tool, result: only.json ?? only.text ?? content, failed: status === 'error' || undefined }];
    }
    if (cachePoint) return [];
    if (reasoningContent) return textParts('reasoning', asObject(asObject(reasoningContent).reasoningText).text);
    if (guardContent) return textParts('text', asObject(asObject(guardContent).text).text);
    const { format, source } = asObject(image);
    return mediaFromBase64(asObject(source).bytes, `image/${asString(format) ?? 'png'}`);
  },
};
