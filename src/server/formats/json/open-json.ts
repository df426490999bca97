// A file with a single JSON object may be one call, or a wrapper around many.
import type { Choice, Reading } from '../../../domain/contract/imports.ts';
import { formatPath } from '../../../domain/imports/nested-columns.ts';
import { formatRecordsPath, parseRecordsPath, WHOLE_FILE } from '../../../domain/imports/record-lists.ts';
import { isJsonObject, type JsonObject } from '../../../domain/json/json.ts';
import { plainText } from '../../../domain/json/json-text.ts';
import { ambiguityRefusal, type BrokenRow, type OnRead, type Row, type RowFile, type Rows } from '../rows.ts';
import { DOCUMENT_FORMATS } from '../traces/document-formats.ts';
import { addSharedFields, nestFields, readBeside, shareFields } from './beside-records.ts';
import type { DocumentFormat } from './document-format.ts';
import { asEntries, asTable, listRecordSets, type RecordSet } from './find-records.ts';
import { readInnerRecords } from './inner-records.ts';
import { type Outline, readOutline, toSampleObject } from './json-outline.ts';
import { toRow } from './json-row.ts';
import { findUsualList, pickRecordSets } from './pick-records.ts';
import { readJson } from './read-json.ts';
import { readJsonl } from './read-jsonl.ts';
import { type JsonSource, readRecords, readValues, startsWith } from './read-records.ts';

const MAX_CHOICES = 20;

export interface JsonOptions {
  records?: string;
  as_table?: boolean;
  /** Whether an object is a row of a known tool's export, whose lists are then not searched for records. */
  isKnownRow?: (row: JsonObject) => boolean;
  /** This follows the pass that looks for the records. */
  onSearch?: OnRead;
}

type JsonFile = Pick<RowFile, 'rows' | 'recordChoices' | 'warnings'> & Pick<Reading, 'format' | 'records'>;

export async function openJson(
  source: JsonSource,
  format: 'json' | 'jsonl',
  head: string,
  options: JsonOptions,
): Promise<JsonFile> {
  const read = format === 'jsonl' ? readJsonl : readJson;
  const plain: JsonFile = { format, rows: (onRead) => read(source.text(onRead), source.onTooLarge) };
  const { records } = options;
  const chosen = records === undefined || records === WHOLE_FILE ? undefined : parseRecordsPath(records);
  const root = /^\s*\{/.test(head) ? await readOutline(source.text(options.onSearch)) : undefined;
  if (!root)
    return chosen ? { format, records, rows: (onRead) => readInnerRecords(plain.rows(onRead), chosen) } : plain;
  if (records === undefined) {
    const sample = toSampleObject(root);
    for (const document of DOCUMENT_FORMATS) {
      const paths = document.findRecords(sample);
      if (paths)
        return paths.length > 0
          ? openKnownDocument(source, root, paths, options.as_table ? undefined : document)
          : plain;
    }
    if (!findUsualList(root) && options.isKnownRow?.(sample)) return plain;
  }
  const sets = listRecordSets(root);
  const recordChoices = toChoices(sets);
  if (chosen) return { ...(await openChosen(source, root, chosen, recordChoices)), recordChoices };
  const [set, ...rivals] = records === WHOLE_FILE ? [] : pickRecordSets(root, sets);
  if (!set) return { ...plain, recordChoices };
  if (rivals.length === 0) return { ...(await openSet(source, root, set)), recordChoices };
  const choices = toChoices([set, ...rivals]);
  throw ambiguityRefusal('The file has several lists that could be its records.', { option: 'records', choices });
}

function openChosen(source: JsonSource, root: Outline, path: string[], choices: Choice[]): Promise<JsonFile> {
  let outline: Outline | undefined = root;
  let depth = 0;
  for (; depth < path.length && outline?.sign === '{'; depth++) outline = outline.members.get(path[depth] ?? '');
  if (!outline || !'{['.includes(outline.sign)) {
    throw ambiguityRefusal(`There are no records at "${formatPath(path)}".`, { option: 'records', choices });
  }
  const outer = path.slice(0, depth);
  return openSet(source, root, asTable(outline, outer) ?? asEntries(outline, outer), path.slice(depth));
}

async function openSet(source: JsonSource, root: Outline, set: RecordSet, inner: string[] = []): Promise<JsonFile> {
  const paths = set.layout === 'entries' ? [set.path] : set.keys.map((key) => [...set.path, key]);
  const isUsual = findUsualList(root)?.outline === set.outline;
  // The lists that the user did not choose are other records, and do not describe these.
  const rivals = isUsual
    ? []
    : pickRecordSets(root, listRecordSets(root)).filter(({ path }) => !startsWith(set.path, path));
  const beside = await readBeside(source, root, [...paths, ...rivals.map(({ path }) => path)]);
  const { shared, leftOut } = shareFields(beside, isUsual);
  // A partial file may end before a table's last column.
  const isUnknown = set.layout === 'columns' && set.outline.length === Infinity;
  async function* rows(onRead?: OnRead): AsyncGenerator<Row | BrokenRow> {
    if (isUnknown) return;
    for await (const row of readInnerRecords(readRecords(source, set, onRead), inner)) {
      yield row.fault === undefined ? { line: row.line, fields: addSharedFields(row.fields, shared) } : row;
    }
  }
  const warnings: JsonFile['warnings'] =
    leftOut.length > 0 ? [{ kind: 'left_out', paths: leftOut.slice(0, MAX_CHOICES) }] : [];
  return { format: 'json', records: formatRecordsPath([...set.path, ...inner]), rows, warnings };
}

async function openKnownDocument(
  source: JsonSource,
  root: Outline,
  paths: string[][],
  document: DocumentFormat | undefined,
): Promise<JsonFile> {
  const beside = document?.toRow ? nestFields((await readBeside(source, root, paths)).fields) : {};
  async function* rows(onRead?: OnRead): Rows {
    for await (const entry of readValues(source, paths, true, onRead)) {
      const { line } = entry;
      const row = entry.fault === undefined ? toRow(entry.value, line) : { line, fault: entry.fault };
      const path = entry.path.slice(0, -1).map(String);
      yield row.fault === undefined && document?.toRow
        ? { line, fields: document.toRow(row.fields, beside, path) }
        : row;
    }
  }
  return { format: 'json', rows };
}

function toChoices(sets: RecordSet[]): Choice[] {
  const choices = sets.slice(0, MAX_CHOICES).map(({ path, count, outline, samples: [first = ''] }): Choice => {
    const amount = `${count}${outline.length === Infinity ? ' or more' : ''} ${count === 1 ? 'record' : 'records'}`;
    const example = isJsonObject(first) ? Object.keys(first).join(', ') : plainText(first);
    return { value: formatRecordsPath(path), example: `${amount}: ${example.slice(0, 80)}` };
  });
  return [...choices, { value: WHOLE_FILE, example: 'The whole file as one call' }];
}
