import { type FileHandle, open } from 'node:fs/promises';
import { crc32 } from 'node:zlib';
import { type FileEntry, Reader, ZipReader } from '@zip.js/zip.js/lib/zip-core-custom.js';
import { Decompress } from 'fzstd';
import { getErrorMessage, Refusal } from '../../../domain/refusal.ts';

const ZSTD_METHOD = 93;
/** Four bytes of zstd can unpack to 128 KiB, so it is unpacked in small slices. */
const ZSTD_SLICE = 1024;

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
export async function withZip<T>(path: string, work: (entries: FileEntry[]) => Promise<T>): Promise<T> {
  const file = await open(path);
  try {
    const zip = new ZipReader(new FileReader(file, (await file.stat()).size), { useWebWorkers: false });
    const entries = await zip.getEntries().catch((error: unknown) => Promise.reject(damagedZipRefusal(error)));
    return await work(entries.filter((entry) => !entry.directory));
  } finally {
    await file.close();
  }
}

export async function* readEntryBytes(entry: FileEntry, toRefusal = damagedZipRefusal): AsyncGenerator<Uint8Array> {
  const isZstd = entry.compressionMethod === ZSTD_METHOD;
  let fail: (error: unknown) => void = () => undefined;
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>({
    start: (controller) => {
      fail = (error) => controller.error(error);
    },
  });
  // The stream is closed only after the checksum has been verified.
  const written = entry
    .getData(writable, { checkCrc32: !isZstd, passThrough: isZstd, preventClose: true })
    .then(() => writable.close())
    .catch(fail);
  try {
    yield* isZstd ? unpackZstd(readable, entry.crc32) : readable;
  } catch (error) {
    throw toRefusal(error);
  } finally {
    await written;
  }
}

async function* unpackZstd(
  packed: AsyncIterable<Uint8Array>,
  expectedSum: number | undefined,
): AsyncGenerator<Uint8Array> {
  const blocks: Uint8Array[] = [];
  let sum = 0;
  const unpacker = new Decompress((block) => {
    sum = crc32(block, sum);
    blocks.push(block);
  });
  for await (const chunk of packed) {
    for (let at = 0; at < chunk.length; at += ZSTD_SLICE) {
      unpacker.push(chunk.subarray(at, at + ZSTD_SLICE));
      yield* blocks.splice(0);
    }
  }
  unpacker.push(new Uint8Array(), true);
  yield* blocks;
  if (sum !== expectedSum) throw new Error('its checksum is wrong');
}

function damagedZipRefusal(error: unknown): Refusal {
  return new Refusal(400, `The zip archive is damaged or cut short (${getErrorMessage(error).replace(/\.$/, '')}).`);
}
