// Reads Gemini's contents. Its REST API spells keys in camel case, and its Python library in snake case.
import { isJsonObject, type Json, type JsonObject } from '../../json/json.ts';
import { mediaAt, mediaIn } from '../media.ts';
import { leftOver, objectOf, roleOf, type Shape, textOf, words } from '../shape.ts';

const snakeCase = (key: string): string => key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
const inBothCases = (...keys: string[]): string[] => keys.flatMap((key) => [key, snakeCase(key)]);

const RESPONSE_KEYS = inBothCases(
  ...['candidates', 'usageMetadata', 'modelVersion', 'responseId', 'createTime'],
  ...['sdkHttpResponse', 'automaticFunctionCallingHistory'],
);
const CANDIDATE_KEYS = inBothCases('content', 'safetyRatings', 'avgLogprobs', 'tokenCount');
const TEXT_KEYS = inBothCases('text', 'thought', 'thoughtSignature');

function at(object: Json | undefined, key: string): Json | undefined {
  return objectOf(object)[key] ?? objectOf(object)[snakeCase(key)] ?? undefined;
}

function isContent(value: Json | undefined): value is JsonObject & { parts: Json[] } {
  if (!isJsonObject(value) || !Array.isArray(value.parts)) return false;
  // Without a role, every part must have text, since unrelated data may also have a key named `parts`.
  return typeof value.role === 'string' || (value.parts.length > 0 && value.parts.every((part) => at(part, 'text')));
}

export const gemini: Shape = {
  response: (value) =>
    Array.isArray(value.candidates) ? { entries: value.candidates, rest: leftOver(value, RESPONSE_KEYS) } : undefined,

  message(entry, partsOf) {
    const content = isContent(entry.content) ? entry.content : entry;
    if (!isContent(content)) return undefined;
    const isCandidate = content !== entry;
    const rest = leftOver(entry, isCandidate ? CANDIDATE_KEYS : ['role', 'parts']);
    const role = roleOf(textOf(content.role) ?? (isCandidate ? 'model' : 'user'));
    return { role, parts: [...partsOf(content.parts), ...rest] };
  },

  block(block) {
    if ('type' in block) return undefined;
    const [call, answer] = [at(block, 'functionCall'), at(block, 'functionResponse')];
    const tool = {
      kind: 'tool',
      id: textOf(at(call ?? answer, 'id')),
      name: textOf(at(call ?? answer, 'name')),
    } as const;
    if (isJsonObject(call)) return [{ ...tool, input: call.args ?? {} }];
    if (isJsonObject(answer)) return [{ ...tool, result: answer.response ?? null }];
    const [code, outcome] = [at(block, 'executableCode'), at(block, 'codeExecutionResult')];
    if (code) return [{ kind: 'tool', name: 'code_execution', input: code }];
    if (outcome) return [{ kind: 'tool', name: 'code_execution', result: outcome }];
    const [inline, file] = [at(block, 'inlineData'), at(block, 'fileData')];
    return (
      mediaIn(at(inline, 'data'), at(inline, 'mimeType')) ??
      mediaAt(at(file, 'fileUri'), at(file, 'mimeType')) ??
      words(block.thought === true ? 'reasoning' : 'text', block.text)?.concat(leftOver(block, TEXT_KEYS))
    );
  },
};
