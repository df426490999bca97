// This file reads promptfoo's results, each of which is one provider's reply to one prompt and test.
import { unwrapJson } from '../../../domain/calls/embedded-json.ts';
import { isConversation } from '../../../domain/imports/guess-columns.ts';
import { isJsonObject, type Json, type JsonObject, toNumber } from '../../../domain/json/json.ts';
import { defineRecordFormat, type LoggedRecord } from '../records/record-format.ts';
import {
  asObject,
  asObjectList,
  asOptionalText,
  type FileScores,
  omitColumns,
  usageSummary,
} from '../traces/trace-format.ts';

const VERDICT_FIELDS = ['success', 'score', 'namedScores', 'gradingResult', 'failureReason', 'error'];
/** This `failureReason` means that an assertion failed. The result's `error` is then the grader's reason. */
const FAILED_ASSERTION = 1;

export const promptfooResults = defineRecordFormat({
  source: 'promptfoo',
  recognises: (row) =>
    typeof row.success === 'boolean' &&
    'score' in row &&
    isJsonObject(row.prompt) &&
    ['vars', 'testCase', 'provider'].some((name) => isJsonObject(row[name])),
  read: readResult,
});

function readResult(result: JsonObject): LoggedRecord {
  const { raw, ...prompt } = asObject(result.prompt);
  const { output = null, error, tokenUsage, ...response } = asObject(result.response);
  const vars = asObject(result.vars ?? asObject(result.testCase).vars);
  const [provider, usage, grading] = [asObject(result.provider), asObject(tokenUsage), asObject(result.gradingResult)];
  const wasGraded = output !== null || toNumber(result.failureReason) === FAILED_ASSERTION;
  const exception = asOptionalText(error) ?? (wasGraded ? undefined : asOptionalText(result.error));
  return {
    identity: result.id ?? [provider, prompt, vars],
    inputs: asOptionalText(raw) === undefined ? vars : readPrompt(raw ?? null),
    output,
    exception,
    summary: usageSummary(provider.id, {
      prompt_tokens: usage.prompt,
      completion_tokens: usage.completion,
      total_tokens: usage.total,
    }),
    attributes: { ...omitColumns(result, VERDICT_FIELDS), prompt, response, vars },
    scores:
      exception === undefined
        ? listVerdicts(result.success, result.score, asObject(result.namedScores), grading.reason ?? result.error, {
            assertions: asObjectList(grading.componentResults),
          })
        : [],
  };
}

/** A chat prompt is logged as JSON text. */
export function readPrompt(raw: Json): JsonObject {
  const messages = unwrapJson(raw);
  return Array.isArray(messages) && isConversation(messages) ? { messages } : { prompt: raw };
}

export function listVerdicts(
  passed: Json | undefined,
  score: Json | undefined,
  named: JsonObject,
  reason: Json | undefined,
  details?: JsonObject,
): FileScores {
  return [
    { name: 'promptfoo_pass', value: passed ?? null, reason, details },
    { name: 'promptfoo_score', value: score ?? null },
    ...Object.entries(named).map(([name, value]) => ({ name, value })),
  ];
}
