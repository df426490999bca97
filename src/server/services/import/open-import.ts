import type { ImportOptions } from '../../../domain/contract/imports.ts';
import { labelColumns } from '../../../domain/imports/label-options.ts';
import { parseRecordsPath } from '../../../domain/imports/record-lists.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { readInnerRecords } from '../../formats/json/inner-records.ts';
import { withRows } from '../../formats/open-rows.ts';
import type { OnRead, RowFile } from '../../formats/rows.ts';
import { withConversations } from '../../formats/tables/group-messages.ts';
import type { ReadLimits } from '../../formats/text/file-bytes.ts';
import { withTemporaryMap } from '../../store/sqlite/temporary-map.ts';
import { isKnownRow } from './plan-import.ts';

/** Opens a file as the rows that will become calls, in the same way for a preview and an import. */
export function withImportRows<T>(
  path: string,
  options: ImportOptions & ReadLimits & { onSearch?: OnRead },
  work: (file: RowFile) => Promise<T>,
): Promise<T> {
  const { input, output, labels, as_table, records, onSearch } = options;
  const chosenColumns = [...input, ...output, ...(labels ? labelColumns(labels) : [])];
  return withRows(path, { ...options, isKnownRow }, withTemporaryMap, (opened) => {
    const file = records === undefined ? opened : followRecordsPath(opened, records);
    return as_table
      ? work(file)
      : withConversations(file, { chosenColumns, isKnownRow, onSearch }, withTemporaryMap, work);
  });
}

/** The reader of JSON has followed the path already, because it must do so while it streams. */
function followRecordsPath(file: RowFile, records: string): RowFile {
  const { format } = file.reading;
  if (format === 'json' || format === 'jsonl') return file;
  if (format !== 'parquet')
    throw new Refusal(400, `Only JSON and Parquet have paths to records, and this file is ${format.toUpperCase()}.`);
  const path = parseRecordsPath(records);
  return {
    ...file,
    reading: { ...file.reading, records },
    rows: (onRead) => readInnerRecords(file.rows(onRead), path),
  };
}
