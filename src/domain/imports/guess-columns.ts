// Guesses what annotators should read. Labels, answer keys and metadata are left out, since they would sway them.
import { isJsonObject, type Json, type JsonObject } from '../json/json.ts';
import { classifyWord, type WordKind, splitColumnName } from './column-words.ts';

/** These only sound like content. They are a setting of chat APIs, and the labels in a Mechanical Turk file. */
const ABOUT_COLUMN = /^tool_choice$|^Answer\./;
const MACHINE_WORD = /^(model|llm|ai|bot|gpt|predicted|actual|candidate)$/;
/** Alone, these often name a counter or an id. */
const VAGUE_WORD = /^(turn|user|tool|human|system|request|document|conversation|choice)s?$/;
const PROSE_LENGTH = 30;

interface Column {
  name: string;
  words: string[];
  /** These come from the first rows. Blank cells are left out. */
  values: Json[];
}

type Role = WordKind | 'unknown';

/** `rows` are the first few, with any JSON in their cells parsed. A side for which columns were chosen gets no others. */
export function guessColumns(
  names: string[],
  rows: JsonObject[],
  chosenInputs: string[] = [],
  chosenOutput: string[] = [],
): { inputs: string[]; output: string[] } {
  const columns = names.map((name): Column => {
    const values = rows.flatMap((row) => (Object.hasOwn(row, name) ? [row[name] ?? null] : []));
    return { name, words: splitColumnName(name), values: values.filter((value) => value !== null && value !== '') };
  });
  const free = columns.filter(({ name }) => !chosenInputs.includes(name) && !chosenOutput.includes(name));
  const roles = new Map(free.map((column) => [column, roleBeside(columns, column) ?? roleOf(column)]));
  const having = (role: Role, fits: (column: Column) => boolean = () => true): string[] =>
    free.filter((column) => roles.get(column) === role && fits(column)).map(({ name }) => name);
  const named = firstFilled(chosenInputs, having('input'));
  const prose = having('unknown', isProse);
  // Beside a known input, other prose is likely answers under their models' names.
  const output = firstFilled(chosenOutput, having('output'), having('answer'), named.length > 0 ? prose : []);
  // With no name to go by, showing too much is better than showing nothing.
  const lastResorts =
    output.length > 0
      ? [having('unknown', ({ values }) => values.some((value) => typeof value === 'string' && !isFigure(value)))]
      : [having('unknown'), having('about', isProse), having('about')];
  return { inputs: firstFilled(named, prose, ...lastResorts), output };
}

function roleOf(column: Column): Role {
  const { name, words, values } = column;
  const kinds = words.map(classifyWord);
  if (words.join() === 'result' && isProse(column)) return 'answer';
  if (kinds.includes('about') || ABOUT_COLUMN.test(name)) return 'about';
  if (words.join() === 'model') return 'about';
  const isPlainName = words.filter((word) => word.length > 1).length === 1 && !VAGUE_WORD.test(words.join());
  const holdsFigures = values.length > 0 && values.every(isFigure);
  if (kinds.includes('answer')) {
    const byMachine = words.some((word) => MACHINE_WORD.test(word) || word === 'generated');
    if (byMachine) return 'output';
    return (holdsFigures && !isPlainName) || words.includes('human') ? 'about' : 'answer';
  }
  if (kinds.every((kind) => kind === undefined)) return values.some(isConversation) ? 'input' : 'unknown';
  if (holdsFigures && !isPlainName && !words.some((word) => MACHINE_WORD.test(word))) return 'about';
  if (words.at(-1) === 'model') return 'about';
  // The options of a multiple-choice question, as opposed to a chat API's list of completions.
  if (words.join() === 'choices' && values.some(isListOfTexts)) return 'input';
  return kinds.includes('output') ? 'output' : 'input';
}

/** Works out the roles that depend on the other columns. */
function roleBeside(columns: Column[], { words }: Column): Role | undefined {
  const valuesOf = (pattern: RegExp): Json[] => columns.find(({ name }) => pattern.test(name))?.values ?? [];
  // Single turns repeat parts of the whole conversation.
  if (words.includes('turn') && valuesOf(/^(messages|conversations?)$/i).length > 0) return 'about';
  if (!['role', 'content'].includes(words.join())) return undefined;
  // A row that is itself a model's message, as a saved API response is.
  const speakers = valuesOf(/^role$/i);
  return speakers.length > 0 && speakers.every((role) => role === 'assistant') ? 'output' : undefined;
}

function isFigure(value: Json): boolean {
  if (typeof value === 'string') return /^\s*(-?[\d.,]+|true|false)\s*$/i.test(value);
  return !Array.isArray(value) && !isJsonObject(value);
}

function isProse({ values }: Column): boolean {
  const texts = values.filter((value) => typeof value === 'string');
  // Chinese and Japanese have no spaces, and say more in fewer characters.
  const isSentence = (text: string): boolean =>
    (text.length >= PROSE_LENGTH && /\p{L}\s+\p{L}/u.test(text)) || /[\u3040-\u30ff\u4e00-\u9fff]{8}/.test(text);
  return texts.filter(isSentence).length * 3 > values.length;
}

function isListOfTexts(value: Json): boolean {
  return Array.isArray(value) && typeof value[0] === 'string';
}

export function isConversation(value: Json): boolean {
  return Array.isArray(value) && isJsonObject(value[0]) && ('role' in value[0] || 'from' in value[0]);
}

function firstFilled(...lists: string[][]): string[] {
  return lists.find((list) => list.length > 0) ?? [];
}
