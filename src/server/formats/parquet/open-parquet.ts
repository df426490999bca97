import { open } from 'node:fs/promises';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import type { AsyncBuffer, Compressors } from 'hyparquet';
import { readParquet } from '../../../domain/imports/parquet/read-parquet.ts';
import { stringifyJson } from '../../../domain/json/json-text.ts';
import { getErrorMessage, Refusal } from '../../../domain/refusal.ts';
import { EndOfPartialFile, type OnRead, type RowFile, type Rows } from '../rows.ts';
import type { ReadLimits } from '../text/file-bytes.ts';

const DECOMPRESSORS: Compressors = {
  GZIP: (bytes, maxOutputLength) => gunzipSync(bytes, { maxOutputLength: maxOutputLength + 1 }),
  BROTLI: (bytes, maxOutputLength) => brotliDecompressSync(bytes, { maxOutputLength: maxOutputLength + 1 }),
};

/** A row's `line` is its number in the file, from 1. */
async function* readRows(file: AsyncBuffer, { maxBytes }: ReadLimits, onRead?: OnRead): Rows {
  const rows = readParquet(file, DECOMPRESSORS);
  let bytes = 0;
  for (let line = 1; ; line++) {
    const next = await rows.next().catch((error: unknown) => {
      throw new Refusal(
        400,
        `The Parquet file cannot be read at row ${line}. It may be damaged or cut short (${getErrorMessage(error)}).`,
      );
    });
    if (next.done) return;
    onRead?.(next.value.share);
    yield { line, fields: next.value.fields };
    if (maxBytes !== undefined && (bytes += stringifyJson(next.value.fields).length) > maxBytes)
      throw new EndOfPartialFile();
  }
}

export async function withParquet<T>(
  path: string,
  limits: ReadLimits,
  work: (file: RowFile) => Promise<T>,
): Promise<T> {
  const handle = await open(path);
  try {
    const { size } = await handle.stat();
    const slice = async (start: number, end = size): Promise<ArrayBuffer> => {
      if (start < 0 || end > size) throw new Error('a part of it lies beyond its end');
      const bytes = new Uint8Array(end - start);
      await handle.read(bytes, 0, bytes.length, start);
      return bytes.buffer;
    };
    return await work({
      reading: {
        format: 'parquet',
        gzip: false,
        encoding: null,
        delimiter: null,
        header_line: null,
        sheet: null,
        sheets: [],
      },
      topLines: [],
      rows: (onRead) => readRows({ byteLength: size, slice }, limits, onRead),
    });
  } finally {
    await handle.close();
  }
}
