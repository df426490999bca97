import { z } from 'zod';
import { jsonValue } from '../common-schemas.ts';
import { plainText, stringifyJson, tryParseJson } from '../json/json-text.ts';
import type { Json, JsonObject } from '../json/json.ts';
import { asObject } from '../messages/shape.ts';
import { findAnswerFault } from '../questions/answer-fault.ts';

/** The op name of a judge's own logged calls. */
export const JUDGE_OP_NAME = 'heddle.judge';

export const failureCause = z.enum(['refused', 'cut', 'invalid', 'too_long']);
export type FailureCause = z.infer<typeof failureCause>;

export const FAILURE_WORDS: Record<FailureCause, string> = {
  refused: 'The model refused',
  cut: 'The reply was cut off',
  invalid: 'The reply was invalid',
  too_long: 'The call was too long',
};

/** What came of asking a judge about one call. */
export const judgement = z.union([
  z.object({ value: jsonValue, reason: z.string() }),
  z.object({ cause: failureCause, message: z.string() }),
]);
export type Judgement = z.infer<typeof judgement>;

const completion = z.object({
  choices: z.array(
    z.object({
      finish_reason: z.string().nullish(),
      message: z.object({ content: z.string().nullish(), refusal: z.string().nullish() }),
    }),
  ),
});

const LONGEST_QUOTE = 500;
const LONGEST_REASON = 10_000;

/** Reads a chat completion. Only a whole reply whose value fits the question is a verdict. */
export function readJudgement(body: Json | undefined, fieldSchema: JsonObject): Judgement {
  const choice = completion.safeParse(body).data?.choices[0];
  if (!choice) return { cause: 'invalid', message: 'The reply is no chat completion.' };
  const { content, refusal } = choice.message;
  if (refusal || choice.finish_reason === 'content_filter')
    return { cause: 'refused', message: `The model refused. ${refusal?.slice(0, LONGEST_QUOTE) ?? ''}`.trim() };
  if (choice.finish_reason === 'length')
    return { cause: 'cut', message: 'The reply was cut off at the limit of tokens.' };
  // Some models put their thinking before the reply, or a code fence around it.
  const text = (content ?? '')
    .replace(/^\s*<think>.*?<\/think>/s, '')
    .trim()
    .replace(/^```\w*|```$/g, '');
  const { value, reason } = asObject(tryParseJson(text.trim()));
  if (value === undefined)
    return { cause: 'invalid', message: `The reply is not JSON with a value: ${text.slice(0, LONGEST_QUOTE)}` };
  const fault = findAnswerFault(fieldSchema, value);
  if (fault)
    return {
      cause: 'invalid',
      message: `The value ${stringifyJson(value).slice(0, LONGEST_QUOTE)} is no answer. ${fault}`,
    };
  return { value, reason: plainText(reason ?? '').slice(0, LONGEST_REASON) };
}
