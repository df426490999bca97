/** How many bytes are sent for a preview. The larger size is tried if the first row does not fit in the smaller. */
export const PART_SIZES = [1, 16].map((mebibytes) => mebibytes * 1024 * 1024);

interface PreviewPart {
  file: Blob;
  partial: boolean;
  /** The file's own format, if the part is sent in another. */
  format?: 'parquet';
}

/** Returns as much of a file as a preview needs, so that a large file is neither read whole nor sent twice. */
export async function readPreviewPart(file: Blob, bytes: number): Promise<PreviewPart> {
  if (file.size <= bytes) return { file, partial: false };
  const signature = await file.slice(0, 4).text();
  if (signature === 'PAR1') {
    const { readParquetStart } = await import('./parquet-start.ts');
    // The server reads more kinds of compression, and can explain what is wrong with a damaged file.
    const start = await readParquetStart(file, bytes).catch(() => undefined);
    return start ? { file: start, partial: true, format: 'parquet' } : { file, partial: false };
  }
  if (signature !== 'PK\x03\x04') return { file: file.slice(0, bytes), partial: true };
  const { shortenArchive } = await import('./shorten-archive.ts');
  // A damaged archive is sent as it is, so that the server can explain what is wrong.
  return { file: await shortenArchive(file, bytes).catch(() => file.slice(0, bytes)), partial: true };
}
