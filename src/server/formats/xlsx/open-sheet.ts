import type { ReadingOptions } from '../../../domain/contract/imports.ts';
import { Refusal } from '../../../domain/refusal.ts';
import type { WithDiskMap } from '../disk-map.ts';
import type { ReadLimits } from '../text/file-bytes.ts';
import { type Cells, isFilled } from '../tables/find-header.ts';
import { takeFirst, type OnRead, type RowFile } from '../rows.ts';
import { readHeader, tableRows } from '../tables/table-rows.ts';
import type { ZipEntry } from '../zip/read-zip.ts';
import { openArchive } from './archive.ts';
import { sheetCells } from './sheet-cells.ts';
import { readWorkbook, type Sheet } from './workbook.ts';

type SheetReader = (sheet: Sheet, onRead?: OnRead) => AsyncIterable<Cells>;

export function withSheet<T>(
  entries: ZipEntry[],
  options: ReadingOptions & ReadLimits,
  withDiskMap: WithDiskMap,
  work: (file: RowFile) => Promise<T>,
): Promise<T> {
  return withDiskMap(async (texts) => {
    const archive = openArchive(entries, options);
    const workbook = await readWorkbook(archive, texts);
    const mayBeCut = options.partial === true || options.maxBytes !== undefined;
    const read: SheetReader = (sheet, onRead) => sheetCells(archive, workbook, sheet, mayBeCut, onRead);
    const { sheets } = workbook;
    const sheet = options.sheet === undefined ? await firstTable(sheets, read) : sheetNamed(sheets, options.sheet);
    const header = await readHeader(read(sheet), options.header_line).catch((error: unknown) => {
      // What is wrong with one sheet must not keep the user from choosing another.
      if (!(error instanceof Refusal)) throw error;
      const details = { ...error.details, sheet: sheet.name, sheets: sheets.map(({ name }) => name) };
      throw new Refusal(error.status, `Sheet "${sheet.name}": ${error.message}`, details);
    });
    return work({
      reading: {
        format: 'xlsx',
        gzip: false,
        encoding: null,
        delimiter: null,
        header_line: header.line,
        sheet: sheet.name,
        sheets: sheets.map(({ name }) => name),
      },
      topLines: header.topLines,
      rows: (onRead) => tableRows(read(sheet, onRead), header, true),
    });
  });
}

/** Skips hidden and empty sheets. A sheet with one column, such as notes, is skipped if another sheet has several. */
async function firstTable(sheets: Sheet[], read: SheetReader): Promise<Sheet> {
  let withRows: Sheet | undefined;
  for (const sheet of sheets.filter(({ hidden }) => !hidden)) {
    const top = await takeFirst(read(sheet), 20);
    if (top.filter(({ cells }) => cells.filter(isFilled).length > 1).length > 1) return sheet;
    if (top.length > 1) withRows ??= sheet;
  }
  const sheet = withRows ?? sheets[0];
  if (!sheet) throw new Refusal(400, 'The workbook has no sheets.');
  return sheet;
}

function sheetNamed(sheets: Sheet[], wanted: string): Sheet {
  const sheet = sheets.find(({ name }) => name.trim().toLowerCase() === wanted.trim().toLowerCase());
  if (sheet) return sheets.find(({ name }) => name === wanted) ?? sheet;
  const names = sheets.map(({ name }) => JSON.stringify(name)).join(', ');
  throw new Refusal(400, `There is no sheet ${JSON.stringify(wanted)}; the sheets are ${names}.`);
}
