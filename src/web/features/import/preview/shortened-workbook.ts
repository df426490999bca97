import { BlobReader, BlobWriter, type FileEntry, ZipReader, ZipWriter } from '@zip.js/zip.js/lib/zip-core-custom.js';

const READ_PARTS = /^xl\/(?:[^/]+\.xml|_rels\/[^/]+|worksheets\/[^/]+)$/i;

/**
 * Builds a small workbook from the start of each part. The file's first bytes alone are useless, because a zip's index
 * is at its end.
 */
export async function shortenedWorkbook(file: Blob, bytesPerPart: number): Promise<Blob> {
  const options = { useWebWorkers: false };
  const shortened = new ZipWriter(new BlobWriter(), options);
  for (const entry of await new ZipReader(new BlobReader(file), options).getEntries()) {
    if (entry.directory || !READ_PARTS.test(entry.filename)) continue;
    await shortened.add(entry.filename, new BlobReader(await readFirstBytes(entry, bytesPerPart)));
  }
  return shortened.close();
}

async function readFirstBytes(entry: FileEntry, bytes: number): Promise<Blob> {
  const chunks: BlobPart[] = [];
  let size = 0;
  const collector = new WritableStream<Uint8Array<ArrayBuffer>>({
    write: (chunk) => {
      if (size >= bytes) throw new Error('That is enough.');
      chunks.push(chunk);
      size += chunk.length;
    },
  });
  await entry.getData(collector).catch((error: unknown) => {
    if (size < bytes) throw error;
  });
  return new Blob(chunks);
}
