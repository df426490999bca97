import { BlobReader, BlobWriter, type FileEntry, ZipReader, ZipWriter } from '@zip.js/zip.js/lib/zip-core-custom.js';
import { CHATGPT_CONVERSATIONS, INSPECT_HEADER, INSPECT_SAMPLE } from '../../../../domain/imports/zip-entries.ts';

const PREVIEWED_SAMPLES = 10;
const READ_PARTS = /^xl\/(?:[^/]+\.xml|_rels\/[^/]+|worksheets\/[^/]+)$/i;

/**
 * Builds a small archive from the start of each part that an import reads, or from an Inspect log's first samples. The file's first bytes alone are useless, because a zip's index
 * is at its end.
 */
export async function shortenArchive(file: Blob, bytesPerPart: number): Promise<Blob> {
  const options = { useWebWorkers: false };
  const shortened = new ZipWriter(new BlobWriter(), options);
  const entries = (await new ZipReader(new BlobReader(file), options).getEntries()).filter((entry) => !entry.directory);
  const files = [...new Map(entries.map((entry) => [entry.filename, entry])).values()];
  const find = (name: RegExp): FileEntry[] => files.filter(({ filename }) => name.test(filename));
  for (const entry of [...find(READ_PARTS), ...find(CHATGPT_CONVERSATIONS).slice(0, 1)])
    await shortened.add(entry.filename, new BlobReader(await readFirstBytes(entry, bytesPerPart)));
  // Browsers cannot unpack the zstd of newer logs, so these files are copied as they are.
  let copied = 0;
  for (const entry of [...find(INSPECT_HEADER), ...find(INSPECT_SAMPLE).slice(0, PREVIEWED_SAMPLES)]) {
    if (copied > bytesPerPart) break;
    const { filename, compressionMethod, uncompressedSize, crc32 } = entry;
    const packed = await entry.getData(new BlobWriter(), { passThrough: true });
    await shortened.add(filename, new BlobReader(packed), {
      passThrough: true,
      compressionMethod,
      uncompressedSize,
      crc32,
    });
    if (INSPECT_SAMPLE.test(filename)) copied += packed.size;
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
