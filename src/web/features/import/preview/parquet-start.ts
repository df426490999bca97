import { readParquet } from '../../../../domain/imports/parquet/read-parquet.ts';
import { stringifyJson } from '../../../../domain/json/json-text.ts';

/** Returns the first rows as JSONL. The file's first bytes alone are useless, because it is stored column by column. */
export async function readParquetStart(file: Blob, bytes: number): Promise<Blob> {
  const lines: string[] = [];
  let length = 0;
  const source = {
    byteLength: file.size,
    slice: (start: number, end?: number) => file.slice(start, end).arrayBuffer(),
  };
  for await (const { fields } of readParquet(source)) {
    const line = `${stringifyJson(fields)}\n`;
    lines.push(line);
    if ((length += line.length) >= bytes) break;
  }
  return new Blob(lines);
}
