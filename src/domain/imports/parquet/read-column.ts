// hyparquet decodes a whole row group at once, and many writers put a gigabyte into one. This reads a page at a time.
import type { AsyncBuffer, ColumnMetaData } from 'hyparquet';
import { parquetHeader, readPage } from 'hyparquet/src/column.js';
import { convert } from 'hyparquet/src/convert.js';

type ColumnDecoder = Parameters<typeof readPage>[2];
type PageHeader = Parameters<typeof readPage>[1];

const HEADER_BYTES = 4096;

async function readHeader(
  file: AsyncBuffer,
  start: number,
  end: number,
): Promise<{ header: PageHeader; bytes: number }> {
  // A header may hold a page's smallest and largest value, so its length is not known before it is read.
  for (let length = HEADER_BYTES; ; length *= 8) {
    const isAll = start + length >= end;
    const reader = { view: new DataView(await file.slice(start, isAll ? end : start + length)), offset: 0 };
    try {
      const header = parquetHeader(reader);
      if (isAll || reader.offset < length) return { header, bytes: reader.offset };
    } catch (error) {
      if (isAll) throw error;
    }
  }
}

/** Returns a function that gives the next `count` rows of one leaf column in one row group. */
export function createColumnReader(
  file: AsyncBuffer,
  chunk: ColumnMetaData,
  decoder: ColumnDecoder,
): (count: number) => Promise<unknown[]> {
  // Some writers give 0 as the offset of a dictionary that they do not have.
  let at = Number(chunk.dictionary_page_offset) || Number(chunk.data_page_offset);
  const end = at + Number(chunk.total_compressed_size);
  let dictionary: Parameters<typeof readPage>[3];
  const rows: unknown[] = [];
  return async (count) => {
    // A list may go on in the next page, so the last row is whole only at the column's end.
    while (rows.length <= count && at < end) {
      const { header, bytes } = await readHeader(file, at, end);
      const start = at + bytes;
      at = start + header.compressed_page_size;
      const reader = { view: new DataView(await file.slice(start, at)), offset: 0 };
      const { data = [] } = readPage(reader, header, decoder, dictionary, rows, 0);
      if (header.type === 'DICTIONARY_PAGE') dictionary = convert(data, decoder);
      else if (data !== rows) for (const value of data) rows.push(value);
    }
    return rows.splice(0, count);
  };
}
