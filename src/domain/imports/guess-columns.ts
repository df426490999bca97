// Guesses what annotators should read. Labels, answer keys and metadata are left out, since they would sway them.
import { isJsonObject, type Json, type JsonObject } from '../json/json.ts';
import { isToolList } from '../reading/tool-definitions.ts';
import { isConversation, isFigure, isReply, listTexts } from './cell-values.ts';
import { type Column, findRole, holdsObjects, isProse, type Role } from './column-roles.ts';
import { splitColumnName } from './column-words.ts';
import { formatPath, parsePath } from './nested-columns.ts';

export { isConversation };

const MAX_DEPTH = 4;
const SHORT_OUTPUT_NAME = /^(filtered,)?(resp|pred|gen|hyp|hypothesis|hypothese|continuation)s?(,text)?$/;
/** Beside a prompt that has no other reply, prose under such a name is the reply, although it may be a judge's. */
const VERDICT_WORD = /^(result|judgment|judgement|critique|verdict)$/;
const ANSWER_KEY_WORD = /^(expected|gold|golden|truth|ideal|correct|grader|grading|grade|judge|verdict)$/;
const SETTINGS_WORD = /^(config|settings|params|parameters|options|kwargs|usage|error|schema)$/;

interface Sides {
  inputs: string[];
  output: string[];
}

interface Candidate extends Column {
  role: Role;
  path: string[];
}

/**
 * `rows` are the first few, with any JSON in their cells parsed. A side for which columns were chosen gets no others.
 * A field within a column is named by its path.
 */
export function guessColumns(
  names: string[],
  rows: JsonObject[],
  chosenInputs: string[] = [],
  chosenOutput: string[] = [],
): Sides {
  const chosen = [...chosenInputs, ...chosenOutput];
  const free = toCandidates(names, rows, []).filter(({ name }) => !chosen.includes(name));
  const nested = free.flatMap(listNestedFields).filter(({ name }) => !chosen.includes(name));
  const having = (among: Candidate[], role: Role, fits: (column: Column) => boolean = () => true): string[] =>
    among.filter((column) => column.role === role && fits(column)).map(({ name }) => name);

  const ownInputs = firstFilled(chosenInputs, having(free, 'input'));
  const prose = having(free, 'unknown', isProse);
  const hasChat = free.some(({ name, values }) => ownInputs.includes(name) && values.some(holdsReply));
  const nestedOutput = hasChat ? [] : having(nested, 'output');
  const outranksProse = prose.length === 0 || nestedOutput.length > 0;
  const named = firstFilled(ownInputs, outranksProse ? having(nested, 'input') : []);
  const shortNamed = having(
    free,
    'unknown',
    ({ words, values }) => SHORT_OUTPUT_NAME.test(words.join()) && !values.every(isFigure),
  );
  const isPrompted = !hasChat && named.some((name) => splitColumnName(name).includes('prompt'));
  const output = firstFilled(
    chosenOutput,
    having(free, 'output'),
    ownInputs.length > 0 && prose.length > 0 && having(free, 'answer').length === 0 ? [] : shortNamed.slice(0, 1),
    nestedOutput,
    having(free, 'answer'),
    // Beside a known input, other prose is likely answers under their models' names.
    ownInputs.length === 0 && named.length > 0 ? having(nested, 'answer') : [],
    named.length > 0 ? having(free, 'unknown', (column) => isProse(column) && !isConstant(column)) : [],
    isPrompted ? having(free, 'about', isVerdictInProse) : [],
  );
  // With no name to go by, showing too much is better than showing nothing.
  const hasWords = ({ values }: Column): boolean =>
    values.some((value) => typeof value === 'string' && !isFigure(value));
  const lastResorts =
    output.length > 0
      ? [having(free, 'unknown', hasWords)]
      : [having(free, 'unknown'), having(free, 'about', isProse), having(free, 'about')];
  const nestedProse =
    output.length > 0 || having(free, 'unknown').length !== 1 ? having(nested, 'unknown', isProse) : [];
  const inputs = firstFilled(
    ...[named, prose, nestedProse, ...lastResorts].map((list) => list.filter((name) => !output.includes(name))),
  );
  const withoutKeys = (shown: string[]): string[] =>
    shown.flatMap((name) => omitAnswerKeys(free.find((column) => column.name === name)) ?? [name]);
  // Where nothing has answered yet, the functions on offer are the rest of the task.
  const isTask = output.length === 0 && !hasChat && chosenInputs.length === 0;
  const tools = isTask ? having(free, 'unknown', ({ values }) => values.some(isToolList)) : [];
  return { inputs: withoutKeys([...new Set([...inputs, ...tools])]), output: withoutKeys(output) };
}

function toCandidates(keys: string[], rows: JsonObject[], parent: string[]): Candidate[] {
  const columns = keys.map((key): Column => {
    const values = rows.flatMap((row) => (Object.hasOwn(row, key) ? [row[key] ?? null] : []));
    return { name: key, words: splitColumnName(key), values: values.filter((value) => value !== null && value !== '') };
  });
  return columns.map((column) => {
    const path = [...parent, column.name];
    return {
      ...column,
      name: parent.length > 0 ? formatPath(path) : column.name,
      path,
      role: findRole(column, columns),
    };
  });
}

function listFields({ values, path }: Candidate): Candidate[] {
  const objects = values.filter(isJsonObject);
  return toCandidates([...new Set(objects.flatMap(Object.keys))].slice(0, 200), objects, path);
}

/** Lists the texts within a column whose own name says nothing. Metadata and settings are not searched. */
function listNestedFields(column: Candidate): Candidate[] {
  const { words, role, path } = column;
  const isResult = /^results?$/.test(words.join());
  const isSearched = (role === 'unknown' || isResult) && !words.some((word) => SETTINGS_WORD.test(word));
  if (!isSearched || !holdsObjects(column) || path.length >= MAX_DEPTH) return [];
  const fields = listFields(column).flatMap((field) => [field, ...listNestedFields(field)]);
  return fields
    .filter(({ name, values }) => parsePath(name).length > 1 && values.some((value) => listTexts(value).length > 0))
    .map((field) =>
      isResult && /^(text|content|message|answer)$/.test(field.words.join()) ? { ...field, role: 'output' } : field,
    );
}

/** Returns the paths of a column's other fields, if it holds an answer key or a verdict beside its text. */
function omitAnswerKeys(column: Candidate | undefined): string[] | undefined {
  if (!column || !holdsObjects(column) || column.values.some(isReply)) return undefined;
  const fields = listFields(column);
  const rest = fields.filter(({ words }) => !words.some((word) => ANSWER_KEY_WORD.test(word)));
  const hasRole = (...roles: Role[]): boolean => rest.some(({ role }) => roles.includes(role));
  // Inputs that hold a reply are a judge's, who was given the key. An output without a text is the verdict itself.
  const isJudges = column.role === 'input' ? hasRole('output', 'answer') : !hasRole('input', 'output');
  return rest.length < fields.length && rest.length > 0 && !isJudges ? rest.map(({ name }) => name) : undefined;
}

/** A text that every row repeats describes the file. */
function isConstant({ values }: Column): boolean {
  return values.length > 2 && new Set(values).size === 1;
}

function isVerdictInProse(column: Column): boolean {
  const { words } = column;
  const isByPerson = words.some((word) => /^(human|annotator|rater|reviewer|expected|gold|reference)$/.test(word));
  return isProse(column) && words.some((word) => VERDICT_WORD.test(word)) && !isByPerson;
}

function holdsReply(value: Json): boolean {
  return (
    Array.isArray(value) &&
    isConversation(value) &&
    value.some((message) => isReply(message) || (isJsonObject(message) && message.from === 'gpt'))
  );
}

function firstFilled(...lists: string[][]): string[] {
  return lists.find((list) => list.length > 0) ?? [];
}
