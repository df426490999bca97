import type { ExportFormat } from '../../../domain/contract/exports.ts';
import type { TrainingSummary } from '../../../domain/training/left-out.ts';

export interface ExportFile {
  fileName: string;
  mediaType: string;
  chunks: AsyncIterable<string>;
  /** Sums up a file of training examples. Call it after the chunks have been read. */
  summary?: () => TrainingSummary;
}

const MEDIA_TYPES: Record<ExportFormat, string> = { jsonl: 'application/jsonl', csv: 'text/csv; charset=utf-8' };

export function exportFile(name: string, format: ExportFormat, chunks: AsyncIterable<string>): ExportFile {
  return { fileName: `${name}.${format}`, mediaType: MEDIA_TYPES[format], chunks };
}
