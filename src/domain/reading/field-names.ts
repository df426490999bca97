// What a field's name says about it.
import { splitPath } from '../calls/paths.ts';

/** A span's inputs and output are stored under the name of the attribute that carried them. */
const WRAPPER_KEY =
  /^(?:(?:in|out)put\.value|ai\.(?:prompt|response)|gen_ai\.(?:content\.)?(?:prompt|completion)|mlflow\.span\w+|traceloop\.entity\.\w+|gcp\.vertex\.agent\.llm_\w+)$/;
const REPLY_KEY =
  /^(?:final_?)?(?:outputs?|text|content|response|answer|result|completion|reply|message|(?:output|generated)_text)$/i;
const QUESTION_KEY = /^(?:user_?)?(?:input|question|prompt|query|instruction|message|task|system(?:_?prompt)?)$/i;
const REFERENCE_KEY = /reference|expected|target|ideal|gold|truth/i;
const ACRONYM = /\b(?:id|url|llm|ai|api|sql|json|html|[a-z](?=$))\b/g;

export function getFieldKey(path: string): string {
  return splitPath(path).at(-1) ?? '';
}

export function isReplyKey(key: string): boolean {
  return REPLY_KEY.test(key) || WRAPPER_KEY.test(key);
}

export function isQuestionKey(key: string): boolean {
  return QUESTION_KEY.test(key) || WRAPPER_KEY.test(key);
}

/** Whether a field holds the answer that was hoped for. */
export function isReferencePath(path: string): boolean {
  return REFERENCE_KEY.test(path);
}

/** Writes a key as words: `retrieved_contexts` and `retrievedContexts` both give "Retrieved contexts". */
export function formatKey(key: string): string {
  const words = key
    .replace(/(?<=[a-z])[A-Z](?![A-Z])/g, (letter) => ` ${letter.toLowerCase()}`)
    .replace(/(?<=[a-z]{3})(?=\d+$)|_+/g, ' ')
    .trim()
    .replace(ACRONYM, (word) => word.toUpperCase());
  return words ? words.charAt(0).toUpperCase() + words.slice(1) : key;
}

/**
 * Returns a field's heading, such as "Instruction" or "Output › Answer". Only inputs go without their root, so that an
 * expected answer and the model's own never share a heading. A list's entries count from 1.
 */
export function formatHeading(path: string): string {
  const [root = '', ...keys] = splitPath(path);
  const named = keys.filter((key) => !WRAPPER_KEY.test(key));
  return (root === 'inputs' && named.length > 0 ? named : [root, ...named])
    .map((key, at) => (/^\d$|^[1-9]\d$/.test(key) && at > 0 ? ` ${Number(key) + 1}` : ` › ${formatKey(key)}`))
    .join('')
    .slice(' › '.length);
}
