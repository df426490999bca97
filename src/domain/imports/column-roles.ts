// These rules give one column its role, from its name and its values.
import { isJsonObject, type Json } from '../json/json.ts';
import { isConversation, isDate, isFigure, isIdentifier, isReply, isSentence, isVerdict } from './cell-values.ts';
import { classifyWord, type WordKind } from './column-words.ts';
import { isOneConversation } from './message-rows.ts';

/** These only sound like content. They are a setting of chat APIs, and the labels in a Mechanical Turk file. */
const ABOUT_COLUMN = /^tool_choice$|^Answer\./;
const MACHINE_WORD = /^(model|llm|ai|bot|gpt|predicted|actual|candidate)$/;
/** Alone, these often name a counter or an id. */
const VAGUE_WORD = /^(turn|user|tool|human|system|request|document|conversation|choice)s?$/;
const VOTE = /^(tie|((model|response)[_ ]?)?[ab012])$/i;
const GRADER_WORD = /^(eval|evaluation|critic|assessment)$/;
/** A name that ends in one of these says how an output is made or stored, as in `output_mapping`. */
const SETTING_WORD = /^(map|mapping|schema|prefix|suffix|template|path|file|dir|mode)$/;
const EXPLANATION_WORD = /^(explanation|rationale|justification)s?$/;
const SCORE_WORD = /^(score|rating|grade|verdict)s?$/;

export interface Column {
  /** For a field within a column, this is its path. */
  name: string;
  words: string[];
  /** These come from the first rows. Blank cells are left out. */
  values: Json[];
}

/** An `identifier` holds ids, hashes or dates, and is not shown even if nothing else is. */
export type Role = WordKind | 'unknown' | 'identifier';

export function findRole(column: Column, columns: Column[]): Role {
  const { words, values } = column;
  const holdsOnly = (fits: (value: Json) => boolean): boolean => values.length > 0 && values.every(fits);
  const role = findRoleBeside(columns, column) ?? findOwnRole(column);
  const isReplyColumn = role === 'output' || role === 'answer';
  // A date can be the answer to a question.
  if (holdsOnly(isIdentifier) || (holdsOnly(isDate) && !(isReplyColumn && hasPlainName(words)))) return 'identifier';
  if ((role === 'input' || role === 'unknown') && holdsOnly(isReply)) return 'output';

  const isGraded = (other: Column): boolean => findOwnRole(other) === 'output' && !isGrade(other);
  return isReplyColumn && isGrade(column) && columns.some(isGraded) ? 'about' : role;
}

/** A grade sounds like a reply, but is a grader's, or says which of several replies was chosen. */
function isGrade({ words, values }: Column): boolean {
  const isVote = (value: Json): boolean => words.join() === 'chosen' && typeof value === 'string' && VOTE.test(value);
  return (
    words.some((word) => GRADER_WORD.test(word)) ||
    (values.length > 0 && values.every((value) => isVerdict(value) || isVote(value)))
  );
}

function findOwnRole(column: Column): Role {
  const { name, words, values } = column;
  const kinds = words.map(classifyWord);
  if (words.join() === 'result' && isProse(column)) return 'answer';
  if (kinds.includes('about') || ABOUT_COLUMN.test(name)) return 'about';
  if (words.join() === 'model') return 'about';
  const isPlainName = hasPlainName(words);
  const holdsFigures = values.length > 0 && values.every(isFigure);
  if (kinds.includes('answer')) {
    const byMachine = words.some((word) => MACHINE_WORD.test(word) || word === 'generated');
    if (byMachine) return 'output';
    return (holdsFigures && !isPlainName) || words.includes('human') ? 'about' : 'answer';
  }
  if (kinds.every((kind) => kind === undefined)) return values.some(isConversation) ? 'input' : 'unknown';
  if (holdsFigures && !isPlainName && !words.some((word) => MACHINE_WORD.test(word))) return 'about';
  if (words.at(-1) === 'model') return 'about';
  if (kinds.includes('output') && SETTING_WORD.test(words.at(-1) ?? '')) return 'about';
  // The options of a multiple-choice question, as opposed to a chat API's list of completions.
  if (words.join() === 'choices' && values.some(isListOfTexts)) return 'input';
  return kinds.includes('output') ? 'output' : 'input';
}

/** Works out the roles that depend on the other columns. */
function findRoleBeside(columns: Column[], { words }: Column): Role | undefined {
  const getValues = (pattern: RegExp): Json[] => columns.find(({ name }) => pattern.test(name))?.values ?? [];
  // Single turns repeat parts of the whole conversation.
  if (words.includes('turn') && getValues(/^(messages|conversations?)$/i).length > 0) return 'about';
  const isScore = (other: Column): boolean => other.words.some((word) => SCORE_WORD.test(word));
  // Beside a score, an explanation is the grader's.
  if (EXPLANATION_WORD.test(words.join()) && columns.some(isScore)) return 'about';
  // A chat app saves a summary with each conversation, as it does a title.
  const isSavedChat = (): boolean =>
    getValues(/^updated_?at$/i).length > 0 && columns.some(({ values }) => values.some(isOneConversation));
  if (words.join() === 'summary' && isSavedChat()) return 'about';
  if (!['role', 'content', 'text'].includes(words.join())) return undefined;
  // A row that is itself a model's message, as a saved API response is.
  const speakers = getValues(/^role$/i);
  if (speakers.length > 0)
    return words.join() !== 'text' && speakers.every((role) => role === 'assistant') ? 'output' : undefined;
  const hasEnded = getValues(/^(finish|stop)_reason$/).length > 0;
  return hasEnded && !columns.some((other) => findOwnRole(other) === 'output') ? 'output' : undefined;
}

function hasPlainName(words: string[]): boolean {
  return words.filter((word) => word.length > 1).length === 1 && !VAGUE_WORD.test(words.join());
}

export function isProse({ values }: Column): boolean {
  return values.filter((value) => typeof value === 'string' && isSentence(value)).length * 3 > values.length;
}

export function holdsObjects({ values }: Column): boolean {
  return values.length > 0 && values.every(isJsonObject);
}

function isListOfTexts(value: Json): boolean {
  return Array.isArray(value) && typeof value[0] === 'string';
}
