import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { pipeline } from 'node:stream';
import { constants, createGunzip } from 'node:zlib';
import { getErrorMessage, Refusal } from '../../../domain/refusal.ts';
import { EndOfPartialFile, type OnRead } from '../rows.ts';

/** Reads a file's content from its start on every call. */
export type ByteSource = (onRead?: OnRead) => AsyncIterable<Buffer>;

export interface ReadLimits {
  /** The file is only the first part of a larger file. */
  partial?: boolean;
  /** Reading stops after this many bytes of content, and the file is then treated as partial. */
  maxBytes?: number;
}

/** Returns the content of the file at `path`, decompressed if `gzip` is set. */
export function fileBytes(
  path: string,
  gzip: boolean,
  { partial = false, maxBytes: maxBytes = Infinity }: ReadLimits,
): ByteSource {
  return async function* (onRead) {
    const { size } = await stat(path);
    const file = createReadStream(path);
    const finishFlush = partial ? constants.Z_SYNC_FLUSH : constants.Z_FINISH;
    // A failure of either stream ends the iteration with its error.
    const content = gzip ? pipeline(file, createGunzip({ finishFlush, chunkSize: 65_536 }), () => undefined) : file;
    let given = 0;
    try {
      for await (const chunk of content as AsyncIterable<Buffer>) {
        onRead?.(file.bytesRead / size);
        yield chunk;
        if ((given += chunk.length) > maxBytes) throw new EndOfPartialFile();
      }
    } catch (error) {
      const inGzip = error instanceof Error && 'code' in error && String(error.code).startsWith('Z_');
      throw inGzip ? new Refusal(400, `The gzip file is damaged or cut short (${getErrorMessage(error)}).`) : error;
    }
    if (partial) throw new EndOfPartialFile();
  };
}

export async function firstBytes(bytes: ByteSource, length: number): Promise<Buffer> {
  let first = Buffer.alloc(0);
  try {
    for await (const chunk of bytes()) if ((first = Buffer.concat([first, chunk])).length >= length) break;
  } catch (error) {
    if (!(error instanceof EndOfPartialFile)) throw error;
  }
  return first.subarray(0, length);
}
