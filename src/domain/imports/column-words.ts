// What the words in a column's name say about it.

const KINDS = {
  input:
    'input instruction prompt question query queries message conversation chat dialog dialogue transcript turn history ' +
    'context system user human tool request text content document article passage traj trajectory problem',
  output:
    'output response completion reply replies choice prediction generation generated assistant chosen rejected ' +
    'summary summaries translation',
  /** These name the output, unless another column does. Then they name the answer key. */
  answer: 'answer solution',
  /** Together with another word, these mark a column as metadata, as in `question_id` or `expected_answer`. */
  about:
    'id idx index uuid token count length len cost time timestamp tstamp date at ms latency type name version category ' +
    'format language lang url status info meta metadata tag score rating label annotator annotation rater reviewer ' +
    'quality correct expected reference gold golden ideal truth target grade verdict judge judgment judgement reward ' +
    'feedback comment note critique reason criteria rubric preference preferred winner flag result ' +
    'hash sha checksum fingerprint uid guid grader evaluator gt',
};

export type WordKind = keyof typeof KINDS;

const KIND_OF = new Map(
  // `Object.entries` loses the type of its keys.
  Object.entries(KINDS).flatMap(([kind, words]) => words.split(' ').map((word) => [word, kind as WordKind])),
);

/** Splits a column's name into words: `userInput_2` gives "user" and "input". */
export function splitColumnName(column: string): string[] {
  const spaced = column.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  return spaced.toLowerCase().match(/\p{L}+/gu) ?? [];
}

export function classifyWord(word: string): WordKind | undefined {
  return KIND_OF.get(word) ?? KIND_OF.get(word.replace(/s$/, ''));
}

/** Whether every word of a name speaks of a call's input or output. */
export function isContentName(name: string): boolean {
  const words = splitColumnName(name);
  return words.length > 0 && words.every((word) => (classifyWord(word) ?? 'about') !== 'about');
}

/** Whether a cell reads like one of the column names that files of LLM calls tend to have. */
export function isFamiliarName(cell: string): boolean {
  const words = splitColumnName(cell);
  const familiar = words.filter((word) => classifyWord(word) !== undefined).length;
  const isPhrase = /\s/.test(cell.trim());
  return familiar > 0 && words.length <= 4 && !/[.?!:]\s*$/.test(cell) && (!isPhrase || familiar === words.length);
}
