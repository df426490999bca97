import type { ColumnMapping, ImportOptions, ImportWarning, Reading } from '../../../domain/contract/imports.ts';
import { isContentName } from '../../../domain/imports/column-words.ts';
import { findHiddenTexts } from '../../../domain/imports/hidden-texts.ts';
import {
  findInnerList,
  formatRecordsPath,
  parseRecordsPath,
  WHOLE_FILE,
} from '../../../domain/imports/record-lists.ts';
import type { JsonObject } from '../../../domain/json/json.ts';

interface Table {
  reading: Reading;
  /** This row is whole. The `samples` are the first rows, shortened. */
  firstRow: JsonObject;
  samples: JsonObject[];
  mapping: ColumnMapping;
}

/** Points out the signs that a table was misread. What the user chose is not questioned. */
export function listTableWarnings(
  { reading, firstRow, samples, mapping }: Table,
  options: ImportOptions & { partial?: boolean },
): ImportWarning[] {
  const warnings: ImportWarning[] = [];
  const isGuessed = options.guess && (options.input.length === 0 || options.output.length === 0);
  const canNest = ['json', 'jsonl', 'parquet'].includes(reading.format);
  const isOneCall = samples.length === 1 && !options.partial;
  const isSearched =
    canNest &&
    !reading.conversations &&
    options.records !== WHOLE_FILE &&
    (isOneCall || (isGuessed && mapping.output.length === 0));
  const list = isSearched ? findInnerList(firstRow, !isOneCall) : undefined;
  if (list && (isOneCall || !isContentName(list.path[0] ?? ''))) {
    const path = formatRecordsPath([...parseRecordsPath(reading.records ?? ''), ...list.path]);
    warnings.push({ kind: isOneCall ? 'one_call' : 'inner_records', paths: [path], count: list.count });
  }
  const hidden = isGuessed && warnings.length === 0 ? findHiddenTexts(samples, mapping) : [];
  if (hidden.length > 0) warnings.push({ kind: 'hidden_text', paths: hidden });
  return warnings;
}
