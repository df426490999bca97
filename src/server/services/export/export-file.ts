import type { ExportFormat } from '../../../domain/contract/exports.ts';
import type { TrainingSummary } from '../../../domain/training/left-out.ts';
import { type CsvColumn, writeCsv } from '../../formats/csv/write-csv.ts';

export interface ExportFile {
  fileName: string;
  mediaType: string;
  chunks: AsyncIterable<string | Uint8Array>;
  /** Sums up a file of training examples. Call it after the chunks have been read. */
  summary?: () => TrainingSummary;
}

const MEDIA_TYPES: Record<ExportFormat, string> = {
  jsonl: 'application/jsonl',
  csv: 'text/csv; charset=utf-8',
  parquet: 'application/vnd.apache.parquet',
};

export function exportFile(name: string, format: ExportFormat, chunks: AsyncIterable<string | Uint8Array>): ExportFile {
  return { fileName: `${name}.${format}`, mediaType: MEDIA_TYPES[format], chunks };
}

/** Writes rows in a format that has columns. */
export async function* writeTable<Row>(
  format: Exclude<ExportFormat, 'jsonl'>,
  rows: AsyncIterable<Row[]>,
  columns: CsvColumn<Row>[],
): AsyncGenerator<string | Uint8Array> {
  if (format === 'csv') yield* writeCsv(rows, columns);
  else yield* (await import('../../formats/parquet/write-parquet.ts')).writeParquet(rows, columns);
}
