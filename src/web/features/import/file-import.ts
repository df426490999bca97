// The state of one chosen file, from its preview to the end of its import.
import {
  type ColumnMapping,
  type ImportObstacle,
  importObstacle,
  type ImportOptions,
  type ImportPreview,
  type ImportReport,
  type ReadingOptions,
} from '../../../domain/contract/imports.ts';
import { labelColumns } from '../../../domain/imports/label-options.ts';
import { TOP_ENTRIES, WHOLE_FILE } from '../../../domain/imports/record-lists.ts';
import { getErrorMessage } from '../../../domain/refusal.ts';
import { ApiError } from '../../api/api-error.ts';
import type { ImportStage } from '../../api/use-import-with-progress.ts';
import { columnUsedAs, type LabelDraft, toLabelOptions } from './labels/label-draft.ts';

/** The options that change the file's rows and columns, and so need a new preview. */
export type ReadOptions = ReadingOptions & Partial<Pick<ImportOptions, 'date_order' | 'as_table'>>;

export const DATE_ORDER_NAMES: Record<string, string> = { 'day-first': 'Day first', 'month-first': 'Month first' };

export function formatRecordsChoice(path: string): string {
  return path === WHOLE_FILE ? 'One record' : path === TOP_ENTRIES ? 'Top level' : path;
}

export type ShownColumns = Pick<ColumnMapping, 'inputs' | 'output'>;

export interface ImportProblem extends ImportObstacle {
  reason: string;
  /** Whether it was the preview that failed, or the import. */
  of: 'preview' | 'import';
}

export interface FileImport {
  key: number;
  file: File;
  reading: ReadOptions;
  /** Set only once the user has corrected the guess. Otherwise the server guesses from the whole file. */
  columns?: ShownColumns;
  name?: string;
  /** Set only while "This file has labels" is ticked. */
  labels?: LabelDraft;
  skipBroken: boolean;
  /** The latest preview that succeeded. */
  preview?: ImportPreview;
  previewing: boolean;
  problem?: ImportProblem;
  /** Set from when the import is requested until it ends. Without `progress`, it is waiting for its turn. */
  run?: { stopper: AbortController; progress?: ImportStage };
  report?: ImportReport;
}

export function isEditable({ run, report }: FileImport): boolean {
  return !run && !report;
}

/** Whether an import could succeed with no further choice. */
export function isReadyToImport(entry: FileImport): boolean {
  if (entry.labels && !hasLabels(entry.labels)) return false;
  return isEditable(entry) && entry.problem?.of !== 'preview' && !entry.problem?.ambiguity && !hasBlockingRows(entry);
}

/** Whether the file has broken rows that the user has not agreed to skip. */
export function hasBlockingRows({ skipBroken, problem, preview }: FileImport): boolean {
  return !skipBroken && ((problem ?? preview)?.broken?.count ?? 0) > 0;
}

export function hasLabels(draft: LabelDraft): boolean {
  return (columnUsedAs(draft, 'answer') ?? columnUsedAs(draft, 'judge')) !== undefined;
}

/** Filters out the columns that hold labels. */
export function withoutLabelColumns({ labels }: FileImport, columns: string[]): string[] {
  const taken = labels ? labelColumns(toLabelOptions(labels)) : [];
  return columns.filter((column) => !taken.includes(column));
}

/** Returns the columns to show, or undefined if the server's guess is unchanged. A column of labels is never shown. */
export function chosenColumns(entry: FileImport): ShownColumns | undefined {
  const mapping = entry.columns ?? entry.preview?.mapping;
  if (!mapping) return undefined;
  const [inputs, output] = [withoutLabelColumns(entry, mapping.inputs), withoutLabelColumns(entry, mapping.output)];
  const lostAny = inputs.length + output.length < mapping.inputs.length + mapping.output.length;
  return lostAny ? { inputs, output } : entry.columns;
}

export function toImportOptions(entry: FileImport): Partial<ImportOptions> & { file_name: string } {
  const { file, reading, name, skipBroken, labels } = entry;
  const columns = chosenColumns(entry);
  const chosen = columns && { input: columns.inputs, output: columns.output, guess: false };
  return {
    file_name: file.name,
    ...reading,
    ...chosen,
    name,
    skip_broken: skipBroken,
    labels: labels && toLabelOptions(labels),
  };
}

export function toImportProblem(error: unknown, of: ImportProblem['of']): ImportProblem {
  const obstacle = importObstacle.safeParse(error instanceof ApiError ? error.details : {}).data;
  // Only a refusal proves that nothing was stored. If the response was lost, the import may have finished.
  const refused = error instanceof ApiError && error.status !== 0 && ![502, 504].includes(error.status);
  const sequel =
    refused && !obstacle?.partly_stored
      ? 'Nothing from this file was stored.'
      : 'Import it again; no call is added twice.';
  return { ...obstacle, of, reason: of === 'import' ? `${getErrorMessage(error)} ${sequel}` : getErrorMessage(error) };
}
