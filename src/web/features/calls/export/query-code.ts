// Writes the grid's query as code to paste. Users' text enters the code only through `quoted`.
import type { CallSelection } from '../../../../domain/calls/call.ts';
import { streamCalls } from '../../../../domain/contract/calls.ts';
import type { SortBy } from '../../../../domain/common-schemas.ts';
import type { Expression } from '../../../../domain/query/expression.ts';
import { spellingsInJson, spellingsInText } from '../../../../domain/query/json-spellings.ts';
import { allOf, anyOf, containsIgnoringCase, not } from '../filters/expressions.ts';

export interface CallsRequest extends CallSelection {
  project_id: string;
  sort_by: SortBy;
}

const LINE_WIDTH = 96;

export function curlCode(origin: string, request: CallsRequest): string {
  return [
    `curl ${shellWord(origin + streamCalls.path)}`,
    '-u "api:$WANDB_API_KEY"',
    "-H 'Content-Type: application/json'",
    `-d ${shellWord(literal(withoutEmpty(request), JSON_STYLE, '  '))}`,
  ].join(' \\\n  ');
}

export function pythonCode(origin: string, { project_id, filter, query, search, sort_by }: CallsRequest): string {
  const terms = [query?.$expr, search ? searchExpression(search) : undefined].filter((term) => term !== undefined);
  const given = withoutEmpty({ filter, query: terms.length > 0 ? { $expr: allOf(terms) } : undefined, sort_by });
  return [
    'import os',
    '',
    `os.environ["WANDB_BASE_URL"] = os.environ["WF_TRACE_SERVER_URL"] = ${quoted(origin)}`,
    '',
    'import weave',
    '',
    `client = weave.init(${quoted(project_id)})`,
    'calls = client.get_calls(',
    ...Object.entries(given).map(([name, value]) => `    ${name}=${literal(value, PYTHON_STYLE, '    ')},`),
    ')',
    'for call in calls:',
    '    print(call.id)',
  ].join('\n');
}

/** Translates Heddle's `search`, which the SDK cannot send, into the query language. */
export function searchExpression(text: string): Expression {
  const output: Expression = { $getField: 'output' };
  const [inText, inJson] = [spellingsInText(text), spellingsInJson(text)];
  const holds = (field: Expression, spellings: string[]): Expression =>
    anyOf(spellings.map((one) => containsIgnoringCase(field, one)));
  // A text output is searched unescaped, and any other as JSON. An output is text if its size equals its length as a
  // string.
  const isText: Expression = { $eq: [{ $size: output }, { $size: { $convert: { input: output, to: 'string' } } }] };
  return anyOf([
    holds({ $getField: 'inputs' }, inJson),
    ...(inJson.join() === inText.join()
      ? [holds(output, inText)]
      : [allOf([isText, holds(output, inText)]), allOf([not(isText), holds(output, inJson)])]),
    containsIgnoringCase({ $getField: 'exception' }, text),
    containsIgnoringCase({ $getField: 'display_name' }, text),
  ]);
}

function withoutEmpty(fields: object): object {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value && JSON.stringify(value) !== '{}'));
}

function shellWord(text: string): string {
  return `'${text.replaceAll("'", String.raw`'\''`)}'`;
}

/**
 * Writes a string literal that is valid in both JSON and Python, escaping characters that a terminal would act on or
 * hide.
 */
function quoted(text: string): string {
  return JSON.stringify(text).replace(
    /[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

interface Style {
  indent: string;
  words: Record<string, string>;
}

const JSON_STYLE: Style = { indent: '  ', words: {} };
const PYTHON_STYLE: Style = { indent: '    ', words: { true: 'True', false: 'False', null: 'None' } };

/**
 * Writes a value on one line if it fits, or else one entry per line. A single entry stays on the line of its brackets.
 */
function literal(value: unknown, style: Style, margin: string): string {
  if (typeof value === 'string') return quoted(value);
  if (typeof value !== 'object' || value === null) return style.words[JSON.stringify(value)] ?? JSON.stringify(value);
  const isList = Array.isArray(value);
  const [open, close] = isList ? ['[', ']'] : ['{', '}'];
  const isLone = Object.keys(value).length === 1 && !isList;
  const inner = isLone ? margin : margin + style.indent;
  const entries = Object.entries(value).map(
    ([key, entry]) => (isList ? '' : `${quoted(key)}: `) + literal(entry, style, inner),
  );
  const line = open + entries.join(', ') + close;
  if (isLone || (!line.includes('\n') && margin.length + line.length <= LINE_WIDTH)) return line;
  return `${open}\n${inner}${entries.join(`,\n${inner}`)}\n${margin}${close}`;
}
