// These rules find where the records may lie in the outline of a JSON object.
import { hasProse, isMessageList, looksLikeCall } from '../../../domain/imports/cell-values.ts';
import { classifyWord, isContentName, splitColumnName } from '../../../domain/imports/column-words.ts';
import { isPartOfCall } from '../../../domain/imports/record-lists.ts';
import { isJsonObject, type Json } from '../../../domain/json/json.ts';
import { type Outline, toSample } from './json-outline.ts';

/** Fewer texts under keys with digits are more likely the fields of one record. */
const LEAST_KEYED_TEXTS = 5;

export interface RecordSet {
  path: string[];
  /**
   * `entries` are those of a list, or of a map from ids. `columns` has a list or a map for each column. `grid` has the
   * names in `columns`, and a list of cells for each row in `data`.
   */
  layout: 'entries' | 'columns' | 'grid';
  outline: Outline;
  /** These are the keys of the members that hold the cells, unless the layout is `entries`. */
  keys: string[];
  count: number;
  samples: Json[];
}

/** Returns every set of records, without looking inside one. */
export function listRecordSets(outline: Outline, path: string[] = []): RecordSet[] {
  if (outline.sign === '[') {
    const set = asEntries(outline, path);
    const [first] = set.samples;
    const isOfTexts = typeof first === 'string' && hasProse(first) && outline.count > 1;
    const isOfRecords = outline.signs.has('{') || isMessageList(first ?? null) || isOfTexts;
    return isOfRecords && !isPartOfCall(path.at(-1) ?? '', set.samples) ? [set] : [];
  }
  const whole = asTable(outline, path) ?? (isMapOfRecords(outline) ? asEntries(outline, path) : undefined);
  return whole ? [whole] : [...outline.members].flatMap(([key, member]) => listRecordSets(member, [...path, key]));
}

export function holdsCalls({ samples }: RecordSet): boolean {
  return samples.some((sample) => looksLikeCall(sample, 2));
}

export function asEntries(outline: Outline, path: string[]): RecordSet {
  const samples = [...outline.members.values()].slice(0, 3).map(toSample);
  return { path, layout: 'entries', outline, keys: [], count: outline.count, samples };
}

/** Recognises the ways in which pandas and others write a table by its columns. */
export function asTable(outline: Outline, path: string[]): RecordSet | undefined {
  const { members } = outline;
  if (outline.sign !== '{' || outline.count > members.size) return undefined;
  const [names, data] = [members.get('columns'), members.get('data')];
  if (names?.sign === '[' && data?.sign === '[' && [...data.signs].join() === '[') {
    const samples = [...data.members.values()].map(toSample);
    return { path, layout: 'grid', outline, keys: ['columns', 'data', 'index'], count: data.count, samples };
  }
  const keys = findKeyedColumns(outline) ?? findListedColumns(outline);
  if (!keys) return undefined;
  const columns = [...members].filter(([key]) => keys.includes(key));
  const firstCells = columns.map(([key, column]): [string, Json] => [key, asEntries(column, []).samples[0] ?? null]);
  const count = columns[0]?.[1].count ?? 0;
  return { path, layout: 'columns', outline, keys, count, samples: [Object.fromEntries(firstCells)] };
}

function findKeyedColumns({ members }: Outline): string[] | undefined {
  const columns = [...members.values()];
  const [first] = columns;
  if (!first?.count || !columns.every(({ sign, count }) => sign === '{' && count === first.count)) return undefined;
  const index = [...first.members.keys()];
  const isInIndex = (key: string): boolean => first.members.has(key) || index.length < first.count;
  if (!columns.every((column) => [...column.members.keys()].every(isInIndex))) return undefined;
  const names = [...members.keys()];
  // One column of records is a map of records.
  if (names.length === 1 && first.signs.has('{') && !isContentName(names.join())) return undefined;
  const hasOwnIndex =
    names.length > 1 && names.some(isContentName) && index.every(isKeyOfRecord) && index.some((key) => /\d/.test(key));
  return index.every((key) => /^\d+$/.test(key)) || hasOwnIndex ? names : undefined;
}

function findListedColumns({ members }: Outline): string[] | undefined {
  const lists = [...members].filter(([, { sign }]) => sign === '[');
  const count = Math.max(0, ...lists.map(([, list]) => list.count));
  const columns = lists.filter(([, list]) => list.count === count);
  const keys = columns.map(([key]) => key);
  const isCall = [...members].some(
    ([key, member]) => !keys.includes(key) && isContentName(key) && !/system/i.test(key) && member.sign !== '[',
  );
  const hasTexts = columns.some(([, { signs }]) => signs.has('"'));
  const hasRecords = columns.some(([key, list]) => !isContentName(key) && holdsCalls(asEntries(list, [])));
  const isTable = columns.length > 1 && (count > 1 || (columns.length === members.size && keys.some(isContentName)));
  const isMap = keys.every((key) => isKeyOfRecord(key) && /\d{2}|^\d/.test(key));
  return isTable && hasTexts && !hasRecords && !isCall && !isMap ? keys : undefined;
}

function isMapOfRecords(outline: Outline): boolean {
  const keys = [...outline.members.keys()];
  if (outline.sign !== '{' || outline.count < 2) return false;
  const values = [...outline.members.values()].slice(0, 10).map(toSample);
  const areNumbered = keys.every((key) => /\d/.test(key));
  if (values.every((value) => typeof value === 'string')) {
    // In a partial file, these may be the first column of a table.
    return areNumbered && keys.every(isKeyOfRecord) && outline.count >= LEAST_KEYED_TEXTS && outline.length < Infinity;
  }
  if (values.every(isMessageList)) return keys.every(isKeyOfRecord) || (areNumbered && keys.length > 2);
  const records = values.filter(isJsonObject);
  const [first = {}] = records;
  if (records.length < values.length || !outline.signs.has('{')) return false;
  const shared = Object.keys(first).filter(
    (key) => records.filter((record) => key in record).length * 2 > records.length,
  );
  const hasOwnText = shared.some((key) => hasOwnProse(first[key] ?? null) || isMessageList(first[key] ?? null));
  const isAlike = shared.length * 2 >= Object.keys(first).length;
  const areCalls = records.every((record) => looksLikeCall(record, 2));
  return (
    isAlike &&
    (areCalls
      ? areNumbered || !keys.some(isContentName)
      : keys.every(isKeyOfRecord) && (hasOwnText || looksLikeCall(first, 1)))
  );
}

/** Texts within lists do not count, since such a list may itself be the records. */
function hasOwnProse(value: Json): boolean {
  return isJsonObject(value) ? Object.values(value).some(hasOwnProse) : !Array.isArray(value) && hasProse(value);
}

/** Whether a key could be an id, as opposed to the name of a field. */
function isKeyOfRecord(key: string): boolean {
  return !isContentName(key) && (/\d/.test(key) || splitColumnName(key).every((word) => !classifyWord(word)));
}
