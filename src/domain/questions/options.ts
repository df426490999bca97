import { groupBy } from '../group-by.ts';
import { isJsonObject, type Json, type JsonObject, sameJson } from '../json/json.ts';
import { plainText } from '../json/json-text.ts';
import { asText, textToDouble } from '../query/as-text.ts';

export interface Option {
  value: Json;
  label: string;
}

const MOST_OPTIONS_IN_MESSAGE = 12;

/** Reads `enum`, and the `oneOf` of titled constants by which JSON Schema labels options. */
export function parseOptions(schema: JsonObject): Option[] | undefined {
  if (Array.isArray(schema.enum) && schema.enum.length > 0) {
    return schema.enum.map((value) => ({ value, label: plainText(value) }));
  }
  const branches = schema.oneOf ?? schema.anyOf;
  if (!Array.isArray(branches)) return undefined;
  const options = branches
    .filter(isJsonObject)
    .flatMap(({ const: value, title }) => (value === undefined ? [] : [{ value, label: plainText(title ?? value) }]));
  return options.length === branches.length ? options : undefined;
}

export function formatOption(options: Option[], value: Json): string {
  return options.find((option) => sameJson(option.value, value))?.label ?? plainText(value);
}

export function joinLabels(options: Option[], separator: string): string {
  return options.map(({ label }) => label).join(separator);
}

/** Returns the value of the option that a cell of a label file holds or names. */
export function readOptionCell(options: Option[], cell: Json): Json | undefined {
  const exact = options.find(({ value }) => sameJson(value, cell));
  return exact ? exact.value : findOptionByName(options, asText(cell));
}

export function describeExpectedOption(options: Option[]): string {
  const more = options.length > MOST_OPTIONS_IN_MESSAGE ? ', …' : '';
  return `among the options (${joinLabels(options.slice(0, MOST_OPTIONS_IN_MESSAGE), ', ')}${more})`;
}

/** Returns the same for texts that differ only in case, in outer spaces, or in how they write a number, a yes or a no. */
function normalizeName(text: string): string {
  const lower = text.trim().toLowerCase();
  if (lower === 'yes' || lower === 'true') return '1';
  if (lower === 'no' || lower === 'false') return '0';
  return String(textToDouble(lower) ?? lower);
}

interface NameIndex {
  fold: (text: string) => string;
  byName: Map<string, Option[]>;
}

/** Each list of options is indexed once, so that reading a text does not cost a pass over them. */
const indexes = new WeakMap<Option[], NameIndex[]>();

function indexNames(options: Option[]): NameIndex[] {
  const names = [(option: Option) => asText(option.value), (option: Option) => option.label];
  return [String, normalizeName].flatMap((fold) =>
    names.map((name) => ({ fold, byName: groupBy(options, (option) => fold(name(option))) })),
  );
}

/** Returns the value of the one option that a text names. An exact match wins over a loose one, and a value over a label. */
export function findOptionByName(options: Option[], text: string): Json | undefined {
  const known = indexes.get(options) ?? indexNames(options);
  indexes.set(options, known);
  for (const { fold, byName } of known) {
    const [found, rival] = byName.get(fold(text)) ?? [];
    if (found && !rival) return found.value;
  }
  return undefined;
}
