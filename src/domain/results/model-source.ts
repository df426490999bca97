// Guesses where calls say which model wrote each candidate.
import { z } from 'zod';
import { ANSWER, type Candidate, findCandidates } from '../calls/candidates.ts';
import { joinPath, splitPath } from '../calls/paths.ts';
import { LETTERS } from '../comparing/shown-order.ts';
import { groupBy } from '../group-by.ts';
import { isJsonObject, type Json } from '../json/json.ts';
import type { ShownCall } from '../questions/kinds/question-kind.ts';
import { parseObjectRef } from '../refs.ts';

export const modelSource = z.object({
  model_paths: z
    .array(z.string().min(1))
    .min(2)
    .max(LETTERS.length)
    .optional()
    .describe("Where each call names the models, in the candidates' order: A's, then B's, and so on"),
  by_field_name: z.boolean().optional().describe("Each candidate's field is named after its model"),
});
export type ModelSource = z.infer<typeof modelSource>;

const MAX_DEPTH = 5;
const LONGEST_NAME = 80;
const MODEL_WORD = /^(model|generator|author|llm|engine|policy)s?$/;
/** What may follow the word for a model, as in `model_a_name`. A field such as `model_a_response` holds no name. */
const NAME_WORD = /^(name|id|version)s?$/;
const DIGITS = LETTERS.map((_, at) => at);
/** The ways in which fields are told apart, each in the candidates' order. */
const MARKS = [
  LETTERS.map((letter) => letter.toLowerCase()),
  DIGITS.map(String),
  DIGITS.map((digit) => String(digit + 1)),
  ['left', 'right'],
  ['first', 'second', 'third'],
  ['chosen', 'rejected'],
];

/** Returns undefined unless the fields make it plain. */
export function guessModelSource(sample: ShownCall[]): ModelSource | undefined {
  const candidates = sample.flatMap(({ call, fields }) => findCandidates(call, fields));
  const taken = new Set(candidates.map(({ path }) => path));
  const paths = sample.flatMap(({ call: { inputs, output, attributes } }) =>
    listNamePaths({ attributes, inputs, output: output ?? null }, []),
  );
  const model_paths = findMarkedPaths([...new Set(paths)].filter((path) => !taken.has(path)));
  if (model_paths) return { model_paths };
  const words = candidates.flatMap((candidate) => splitWords(getFieldName(candidate)));
  return words.some(couldNameModel) ? { by_field_name: true } : undefined;
}

/** No word of `response_a`, `model_2_output` or `chosen` could, while `gpt` in `gpt_4_response` can. */
function couldNameModel(word: string): boolean {
  return !/^(\p{L}|\d+|model|system|text)$/u.test(word) && !ANSWER.test(word) && !MARKS.flat().includes(word);
}

export function getFieldName({ path }: Candidate): string {
  return splitPath(path).at(-1) ?? '';
}

function splitWords(text: string): string[] {
  return (
    text
      .replace(/(?<=[a-z])[A-Z]/g, ' $&')
      .toLowerCase()
      .match(/\p{L}+|\d+/gu) ?? []
  );
}

/** Lists the paths of the short texts that could be names. */
function listNamePaths(value: Json, segments: string[]): string[] {
  if (typeof value === 'string') {
    const isName = value.length <= LONGEST_NAME && /\p{L}/u.test(value) && !value.includes('\n');
    return isName || parseObjectRef(value) ? [joinPath(segments)] : [];
  }
  const isOpened = isJsonObject(value) || (Array.isArray(value) && value.length <= LETTERS.length);
  if (!isOpened || segments.length === MAX_DEPTH) return [];
  return Object.entries(value).flatMap(([key, inner]) => listNamePaths(inner, [...segments, key]));
}

/** Finds paths that speak of a model and differ only in a mark, as `model_a` and `model_b` do, or else `left` and `right`. */
function findMarkedPaths(paths: string[]): string[] | undefined {
  const read = paths.map((path) => ({ path, words: splitWords(path) }));
  const findAmong = (fields: typeof read): string[] | undefined => {
    for (const marks of MARKS) {
      const marked = fields.flatMap(({ path, words }) => {
        const at = words.findLastIndex((word) => marks.includes(word));
        return at < 0 ? [] : { path, mark: words[at], rest: words.with(at, '').join(' ') };
      });
      for (const alike of groupBy(marked, ({ rest }) => rest).values()) {
        const ordered = marks.slice(0, alike.length).flatMap((mark) => alike.find((one) => one.mark === mark) ?? []);
        if (alike.length > 1 && ordered.length === alike.length) return ordered.map(({ path }) => path);
      }
    }
    return undefined;
  };
  const namesModel = ({ words }: { words: string[] }): boolean =>
    MODEL_WORD.test(words.findLast((word) => !NAME_WORD.test(word) && !MARKS.flat().includes(word)) ?? '') &&
    !words.includes('judge');
  return (
    findAmong(read.filter(namesModel)) ??
    findAmong(read.filter(({ path }) => /^(attributes|inputs)\.(left|right)$/.test(path)))
  );
}
