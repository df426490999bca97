import { createWriteStream } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { finished, pipeline } from 'node:stream/promises';
import { diskFullRefusal, isDiskFullError } from '../../store/disk-full.ts';

/** Keeps a stream in a private temporary file while `work` runs, since an import reads its file more than once. */
export async function withTemporaryCopy<T>(stream: Readable, work: (path: string) => Promise<T>): Promise<T> {
  try {
    return await inTemporaryFolder(async (dir) => {
      const path = join(dir, 'file');
      await pipeline(stream.iterator({ destroyOnReturn: false }), createWriteStream(path));
      return work(path);
    });
  } catch (error) {
    if (!isDiskFullError(error)) throw error;
    // The rest of the upload is read, because a client that is cut off while sending sees only a broken connection.
    await finished(stream.resume());
    throw diskFullRefusal(error, "The disk of the server's temporary folder");
  }
}

async function inTemporaryFolder<T>(work: (dir: string) => Promise<T>): Promise<T> {
  const dir = await mkdtemp(join(tmpdir(), 'heddle-import-'));
  try {
    return await work(dir);
  } finally {
    await rm(dir, { recursive: true, force: true });
  }
}
