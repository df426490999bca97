// Reads Gemini's contents. Its REST API spells keys in camel case, and its Python library in snake case.
import { isJsonObject, type Json, type JsonObject } from '../../json/json.ts';
import { mediaFromUrl, mediaFromBase64 } from '../media.ts';
import { unreadKeyParts, asObject, normalizeRole, type MessageShape, asString, textParts } from '../shape.ts';

const snakeCase = (key: string): string => key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
const inBothCases = (...keys: string[]): string[] => keys.flatMap((key) => [key, snakeCase(key)]);

const RESPONSE_KEYS = inBothCases(
  ...['candidates', 'usageMetadata', 'modelVersion', 'responseId', 'createTime'],
  ...['sdkHttpResponse', 'automaticFunctionCallingHistory'],
);
const CANDIDATE_KEYS = inBothCases('content', 'safetyRatings', 'avgLogprobs', 'tokenCount');
const TEXT_KEYS = inBothCases('text', 'thought', 'thoughtSignature');

function getInEitherCase(object: Json | undefined, key: string): Json | undefined {
  return asObject(object)[key] ?? asObject(object)[snakeCase(key)] ?? undefined;
}

function isContent(value: Json | undefined): value is JsonObject & { parts: Json[] } {
  if (!isJsonObject(value) || !Array.isArray(value.parts)) return false;
  // Without a role, every part must have text, since unrelated data may also have a key named `parts`.
  return (
    typeof value.role === 'string' ||
    (value.parts.length > 0 && value.parts.every((part) => getInEitherCase(part, 'text')))
  );
}

export const gemini: MessageShape = {
  response: (value) =>
    Array.isArray(value.candidates)
      ? { entries: value.candidates, rest: unreadKeyParts(value, RESPONSE_KEYS) }
      : undefined,

  message(entry, parseContent) {
    const content = isContent(entry.content) ? entry.content : entry;
    if (!isContent(content)) return undefined;
    const isCandidate = content !== entry;
    const rest = unreadKeyParts(entry, isCandidate ? CANDIDATE_KEYS : ['role', 'parts']);
    const role = normalizeRole(asString(content.role) ?? (isCandidate ? 'model' : 'user'));
    return { role, parts: [...parseContent(content.parts), ...rest] };
  },

  block(block) {
    if ('type' in block) return undefined;
    const [call, answer] = [getInEitherCase(block, 'functionCall'), getInEitherCase(block, 'functionResponse')];
    const tool = {
      kind: 'tool',
      id: asString(getInEitherCase(call ?? answer, 'id')),
      name: asString(getInEitherCase(call ?? answer, 'name')),
    } as const;
    if (isJsonObject(call)) return [{ ...tool, input: call.args ?? {} }];
    if (isJsonObject(answer)) return [{ ...tool, result: answer.response ?? null }];
    const [code, outcome] = [getInEitherCase(block, 'executableCode'), getInEitherCase(block, 'codeExecutionResult')];
    if (code) return [{ kind: 'tool', name: 'code_execution', input: code }];
    if (outcome) return [{ kind: 'tool', name: 'code_execution', result: outcome }];
    const [inline, file] = [getInEitherCase(block, 'inlineData'), getInEitherCase(block, 'fileData')];
    return (
      mediaFromBase64(getInEitherCase(inline, 'data'), getInEitherCase(inline, 'mimeType')) ??
      mediaFromUrl(getInEitherCase(file, 'fileUri'), getInEitherCase(file, 'mimeType')) ??
      textParts(block.thought === true ? 'reasoning' : 'text', block.text)?.concat(unreadKeyParts(block, TEXT_KEYS))
    );
  },
};
