// The first pass over a file finds out what its rows are, and how they will become calls.
import { unwrapJson } from '../../../domain/calls/embedded-json.ts';
import type {
  ColumnMapping,
  Findings,
  ImportOptions,
  ImportWarning,
  Reading,
} from '../../../domain/contract/imports.ts';
import { abridge } from '../../../domain/imports/cell-values.ts';
import { labelColumns } from '../../../domain/imports/label-options.ts';
import { liftColumns } from '../../../domain/imports/nested-columns.ts';
import { toImportedOpName } from '../../../domain/imports/split-row.ts';
import type { JsonObject } from '../../../domain/json/json.ts';
import type { DiskMap } from '../../formats/disk-map.ts';
import { isLabelStudioTask, taskColumns } from '../../formats/label-studio.ts';
import type { Rows } from '../../formats/rows.ts';
import { TRACE_FORMATS } from '../../formats/named-formats.ts';
import { createClock, DateOrderDetector } from '../../formats/parse-time.ts';
import { createColumnRenamer, type TraceFormat } from '../../formats/traces/trace-format.ts';
import { listTableWarnings } from './import-warnings.ts';
import { findColumns, mapColumns } from './map-columns.ts';
import { createRowConverter } from './table-calls.ts';

/** Columns are guessed from this many rows. */
const GUESSED_ROWS = 50;
/** Each row may have different keys. Keys beyond this number are kept as attributes, but are not listed. */
const MAX_COLUMNS = 2000;

export interface ImportPlan {
  source: Findings['source'];
  /** The columns are in the order in which they first appear. */
  columns: string[];
  mapping: ColumnMapping | null;
  hasBrokenRows: boolean;
  warnings?: ImportWarning[];
  /** Returns a row with the names in `columns` as its keys. */
  toColumns(row: JsonObject): JsonObject;
  /** Call this with the result of `toColumns`, once for each row and in order. */
  toCalls(row: JsonObject): ReturnType<TraceFormat['toCalls']>;
}

interface SourceKind extends Pick<ImportPlan, 'source' | 'toColumns'> {
  traces?: TraceFormat;
}

const TABLE: SourceKind = { source: 'table', toColumns: (row) => row };

export async function planImport(
  reading: Reading,
  rows: Rows,
  options: ImportOptions,
  { now, memory }: { now: string; memory: DiskMap },
): Promise<ImportPlan> {
  const { format } = reading;
  let kind: SourceKind | undefined;
  let firstRow: JsonObject | undefined;
  let hasBrokenRows = false;
  /** This records whether each column has a value in any row. */
  const filled = new Map<string, boolean>();
  const firstRows: JsonObject[] = [];
  const dates = new DateOrderDetector();
  for await (const row of rows) {
    hasBrokenRows ||= row.fault !== undefined;
    if (row.fault !== undefined) continue;
    kind ??= detectSourceKind(row.fields, options);
    const fields = kind.toColumns(row.fields);
    for (const [name, value] of Object.entries(fields)) {
      if (filled.get(name) === false || (!filled.has(name) && filled.size < MAX_COLUMNS))
        filled.set(name, (value ?? '') !== '');
    }
    firstRow ??= fields;
    if (firstRows.length < GUESSED_ROWS) firstRows.push(truncateRow(fields));
    for (const name of kind.traces?.times ?? []) dates.note(fields[name], row.line);
    kind.traces?.remember?.(fields, memory);
  }
  const { source, toColumns, traces } = kind ?? TABLE;
  const columns = [...filled.keys()];
  const found = { hasBrokenRows, source, columns, toColumns };
  if (traces) {
    const fromCells = ['csv', 'tsv', 'xlsx'].includes(format);
    const setting = {
      project_id: options.project_id,
      fromCells,
      dateOrder: options.date_order ?? dates.order(),
      memory,
      chosenName: options.name?.trim() ? toImportedOpName(options) : undefined,
      fileName: toImportedOpName(options),
      nextTime: createClock(now),
    };
    return { ...found, mapping: null, toCalls: (row) => traces.toCalls(row, setting) };
  }
  // An empty file is refused later, which is a better reason than that a chosen column is missing.
  const labels = kind && options.labels ? findColumns(columns, labelColumns(options.labels)) : [];
  const mapping = kind ? mapColumns(filled, firstRows, options, labels) : { inputs: [], output: [], attributes: [] };
  const toCall = createRowConverter(options, mapping, now, memory);
  const unlabelled = (row: JsonObject): JsonObject =>
    labels.length === 0 ? row : Object.fromEntries(Object.entries(row).filter(([name]) => !labels.includes(name)));
  const nested = [...mapping.inputs, ...mapping.output].filter((name) => !filled.has(name));
  const samples = firstRows.map((row) => liftColumns(row, nested));
  const isEmptied = (name: string): boolean =>
    firstRows.some((row) => name in row) && !samples.some((row) => name in row);
  return {
    ...found,
    columns: [...columns.filter((name) => !isEmptied(name)), ...nested],
    mapping: { ...mapping, attributes: mapping.attributes.filter((name) => !isEmptied(name)) },
    warnings: listTableWarnings({ reading, firstRow: firstRow ?? {}, samples, mapping }, options),
    toColumns: (row) => liftColumns(toColumns(row), nested),
    toCalls: (row) => [toCall(unlabelled(row))],
  };
}

/** Whether a row is one of another tool's export. */
export function isKnownRow(row: JsonObject): boolean {
  return detectSourceKind(row, { as_table: false, input: [], output: [] }) !== TABLE;
}

/** The first row decides. If the user has chosen columns, the rows are a table. */
function detectSourceKind(
  first: JsonObject,
  { as_table, input, output, labels }: Pick<ImportOptions, 'as_table' | 'input' | 'output' | 'labels'>,
): SourceKind {
  if (as_table) return TABLE;
  if (isLabelStudioTask(first)) return { source: 'label-studio', toColumns: taskColumns };
  if (input.length + output.length > 0 || labels) return TABLE;
  const kinds = TRACE_FORMATS.map((traces) => ({
    source: traces.source,
    traces,
    toColumns: createColumnRenamer(traces.columns),
  }));
  return kinds.find(({ traces, toColumns }) => traces.recognises(toColumns(first))) ?? TABLE;
}

function truncateRow(row: JsonObject): JsonObject {
  return Object.fromEntries(Object.entries(row).map(([name, value]) => [name, abridge(unwrapJson(value))]));
}
