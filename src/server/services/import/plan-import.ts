// The first pass over a file finds out what its rows are, and how they will become calls.
import { unwrapJson } from '../../../domain/calls/embedded-json.ts';
import type { ColumnMapping, Findings, ImportOptions, Reading } from '../../../domain/contract/imports.ts';
import { labelColumns } from '../../../domain/imports/label-options.ts';
import { isJsonObject, type Json, type JsonObject } from '../../../domain/json/json.ts';
import type { DiskMap } from '../../formats/disk-map.ts';
import { isLabelStudioTask, taskColumns } from '../../formats/label-studio.ts';
import type { Rows } from '../../formats/rows.ts';
import { DateOrderDetector } from '../../formats/parse-time.ts';
import { langfuseTraces } from '../../formats/traces/langfuse.ts';
import { langsmithRuns } from '../../formats/traces/langsmith.ts';
import { otlpSpans } from '../../formats/traces/otlp.ts';
import { createColumnRenamer, type TraceFormat } from '../../formats/traces/trace-format.ts';
import { weaveCalls } from '../../formats/traces/weave.ts';
import { findColumns, mapColumns } from './map-columns.ts';
import { createRowConverter } from './table-calls.ts';

const TRACE_FORMATS = [weaveCalls, otlpSpans, langsmithRuns, langfuseTraces];
/** Columns are guessed from this many rows, and from this much of each cell's text. */
const GUESSED_ROWS = 50;
const GUESSED_LENGTH = 2000;
/** Each row may have different keys. Keys beyond this number are kept as attributes, but are not listed. */
const MAX_COLUMNS = 2000;

export interface ImportPlan {
  source: Findings['source'];
  /** The columns are in the order in which they first appear. */
  columns: string[];
  mapping: ColumnMapping | null;
  hasBrokenRows: boolean;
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
  { format }: Reading,
  rows: Rows,
  options: ImportOptions,
  { now, memory }: { now: string; memory: DiskMap },
): Promise<ImportPlan> {
  let kind: SourceKind | undefined;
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
    };
    return { ...found, mapping: null, toCalls: (row) => traces.toCalls(row, setting) };
  }
  // An empty file is refused later, which is a better reason than that a chosen column is missing.
  const labels = kind && options.labels ? findColumns(columns, labelColumns(options.labels)) : [];
  const mapping = kind ? mapColumns(filled, firstRows, options, labels) : { inputs: [], output: [], attributes: [] };
  const toCall = createRowConverter(options, mapping, now, memory);
  const unlabelled = (row: JsonObject): JsonObject =>
    labels.length === 0 ? row : Object.fromEntries(Object.entries(row).filter(([name]) => !labels.includes(name)));
  return { ...found, mapping, toCalls: (row) => [toCall(unlabelled(row))] };
}

/** The first row decides. If the user has chosen columns, the rows are a table. */
function detectSourceKind(first: JsonObject, { as_table, input, output, labels }: ImportOptions): SourceKind {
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

/** Keeps just enough of a row to guess its columns, because fifty whole rows could fill the memory. */
function truncateRow(row: JsonObject): JsonObject {
  const cut = (value: Json, depth: number): Json => {
    // The text is copied, because a slice would keep the whole string in memory.
    if (typeof value === 'string') return Buffer.from(value.slice(0, GUESSED_LENGTH)).toString();
    if (Array.isArray(value)) return value.slice(0, 1).map((entry) => cut(entry, depth + 1));
    if (!isJsonObject(value)) return value;
    return Object.fromEntries(
      Object.entries(value)
        .slice(0, 20)
        .map(([key, entry]) => [key, depth < 2 ? cut(entry, depth + 1) : null]),
    );
  };
  return Object.fromEntries(Object.entries(row).map(([name, value]) => [name, cut(unwrapJson(value), 0)]));
}
