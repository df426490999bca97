import { NotUtf8 } from './text/decode-text.ts';
import { type ReadLimits, fileBytes, firstBytes } from './text/file-bytes.ts';
import { openText, type TextOptions } from './text/open-text.ts';
import type { RowFile } from './rows.ts';
import type { WithDiskMap } from './disk-map.ts';

/**
 * Opens a file as rows with line numbers, for as long as `work` runs. Compression, encoding and format are recognised
 * by content, not by the file's name. If they are in doubt, the refusal has an `ambiguity`. `work` starts again if a
 * long file turns out not to be UTF-8, so it must read all the rows before it stores any.
 */
export async function withRows<T>(
  path: string,
  options: TextOptions & ReadLimits,
  withDiskMap: WithDiskMap,
  work: (file: RowFile) => Promise<T>,
): Promise<T> {
  const signature = (await firstBytes(fileBytes(path, false, {}), 4)).toString('hex');
  if (signature === '504b0304')
    return (await import('./zip/open-zip.ts')).withZipRows(path, options, withDiskMap, work);
  if (signature === '50415231') return (await import('./parquet/open-parquet.ts')).withParquet(path, options, work);
  const gzip = signature.startsWith('1f8b');
  const attempt = async (notUtf8: boolean): Promise<T> => {
    const file = await openText(fileBytes(path, gzip, options), options, notUtf8);
    return work({ ...file, reading: { ...file.reading, gzip } });
  };
  return attempt(false).catch((error: unknown) => {
    if (error instanceof NotUtf8) return attempt(true);
    throw error;
  });
}
