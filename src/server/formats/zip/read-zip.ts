import { type FileHandle, open } from 'node:fs/promises';
import { pipeline, Readable } from 'node:stream';
import { crc32, createInflateRaw } from 'node:zlib';
import { Reader, ZipReader } from '@zip.js/zip.js/lib/zip-core-custom.js';
import { Decompress } from 'fzstd';
import { getErrorMessage, Refusal } from '../../../domain/refusal.ts';

const METHODS = { stored: 0, deflate: 8, zstd: 93 };
const HEADER_BYTES = 30;
const CHUNK_BYTES = 65_536;
/** Four bytes of zstd can unpack to 128 KiB, so it is unpacked in small slices. */
const ZSTD_SLICE = 1024;

/** The zip library's own entries take 7 KB each, which is too much for a log with a file for each of its samples. */
export interface ZipEntry {
  reader: FileReader;
  filename: string;
  offset: number;
  compressionMethod: number;
  compressedSize: number;
  uncompressedSize: number;
  checksum: number | undefined;
}

class FileReader extends Reader<FileHandle> {
  constructor(
    private readonly file: FileHandle,
    override size: number,
  ) {
    super(file);
  }

  override async readUint8Array(index: number, length: number): Promise<Uint8Array> {
    const bytes = new Uint8Array(Math.max(0, Math.min(length, this.size - index)));
    await this.file.read(bytes, 0, bytes.length, index);
    return bytes;
  }
}

/** Gives `work` the files of the zip archive at `path`. */
export async function withZip<T>(path: string, work: (entries: ZipEntry[]) => Promise<T>): Promise<T> {
  const file = await open(path);
  try {
    const reader = new FileReader(file, (await file.stat()).size);
    return await work(await listEntries(reader).catch((error: unknown) => Promise.reject(damagedZipRefusal(error))));
  } finally {
    await file.close();
  }
}

async function listEntries(reader: FileReader): Promise<ZipEntry[]> {
  const entries: ZipEntry[] = [];
  for await (const entry of new ZipReader(reader, { useWebWorkers: false }).getEntriesGenerator()) {
    const { filename, offset, compressionMethod, compressedSize, uncompressedSize, crc32: checksum } = entry;
    if (entry.encrypted) throw new Error('it needs a password');
    if (!entry.directory)
      entries.push({ reader, filename, offset, compressionMethod, compressedSize, uncompressedSize, checksum });
  }
  return entries;
}

export async function* readEntryBytes(entry: ZipEntry, toRefusal = damagedZipRefusal): AsyncGenerator<Uint8Array> {
  let checksum = 0;
  try {
    for await (const chunk of unpack(readPackedBytes(entry), entry.compressionMethod)) {
      checksum = crc32(chunk, checksum);
      yield chunk;
    }
    if (checksum !== entry.checksum) throw new Error('its checksum is wrong');
  } catch (error) {
    throw toRefusal(error);
  }
}

async function* readPackedBytes({ reader, offset, compressedSize }: ZipEntry): AsyncGenerator<Uint8Array> {
  // The data follows a header, which ends with the lengths of the name and the extra field that stand between them.
  const header = Buffer.from(await reader.readUint8Array(offset, HEADER_BYTES));
  const start = offset + HEADER_BYTES + header.readUInt16LE(HEADER_BYTES - 4) + header.readUInt16LE(HEADER_BYTES - 2);
  const end = Math.min(start + compressedSize, reader.size);
  for (let at = start; at < end; at += CHUNK_BYTES)
    yield await reader.readUint8Array(at, Math.min(CHUNK_BYTES, end - at));
}

function unpack(packed: AsyncIterable<Uint8Array>, method: number): AsyncIterable<Uint8Array> {
  if (method === METHODS.stored) return packed;
  if (method === METHODS.zstd) return unpackZstd(packed);
  if (method !== METHODS.deflate) throw new Error(`its compression method, ${method}, is not supported`);
  // A failure of either stream ends the iteration with its error.
  return pipeline(Readable.from(packed), createInflateRaw({ chunkSize: CHUNK_BYTES }), () => undefined);
}

async function* unpackZstd(packed: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const blocks: Uint8Array[] = [];
  const unpacker = new Decompress((block) => void blocks.push(block));
  for await (const chunk of packed) {
    for (let at = 0; at < chunk.length; at += ZSTD_SLICE) {
      unpacker.push(chunk.subarray(at, at + ZSTD_SLICE));
      yield* blocks.splice(0);
    }
  }
  unpacker.push(new Uint8Array(), true);
  yield* blocks;
}

function damagedZipRefusal(error: unknown): Refusal {
  return new Refusal(400, `The zip archive is damaged or cut short (${getErrorMessage(error).replace(/\.$/, '')}).`);
}
