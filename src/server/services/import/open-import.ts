import type { ImportOptions } from '../../../domain/contract/imports.ts';
import { labelColumns } from '../../../domain/imports/label-options.ts';
import { Refusal } from '../../../domain/refusal.ts';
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
  return withRows(path, { ...options, isKnownRow }, withTemporaryMap, (file) => {
    const { format } = file.reading;
    if (records !== undefined && format !== 'json' && format !== 'jsonl') {
      throw new Refusal(400, `Only JSON has a path to its records, and this file is ${format.toUpperCase()}.`);
    }
    return as_table
      ? work(file)
      : withConversations(file, { chosenColumns, isKnownRow, onSearch }, withTemporaryMap, work);
  });
}
