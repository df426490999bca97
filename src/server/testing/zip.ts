import { crc32 } from 'node:zlib';
import { TextReader, Uint8ArrayReader, Uint8ArrayWriter, ZipWriter } from '@zip.js/zip.js/lib/zip-core-custom.js';

/** Builds a zip archive of JSON files. With `zstd`, each is a zstd frame of one raw block, of at most 128 KiB. */
export async function zipJson(files: Record<string, unknown>, { zstd = false } = {}): Promise<Buffer> {
  const zip = new ZipWriter(new Uint8ArrayWriter(), { useWebWorkers: false });
  for (const [name, value] of Object.entries(files)) {
    const text = JSON.stringify(value);
    const content = Buffer.from(text);
    const described = { compressionMethod: 93, uncompressedSize: content.length, crc32: crc32(content) };
    if (zstd) await zip.add(name, new Uint8ArrayReader(toZstdFrame(content)), { passThrough: true, ...described });
    else await zip.add(name, new TextReader(text));
  }
  return Buffer.from(await zip.close());
}

function toZstdFrame(content: Buffer): Uint8Array {
  // The frame's header is its magic number, no flags and a window of 128 KiB. The block's is its size and "last".
  const header = Buffer.from('28b52ffd0038000000', 'hex');
  header.writeUIntLE(content.length * 8 + 1, 6, 3);
  return new Uint8Array(Buffer.concat([header, content]));
}
