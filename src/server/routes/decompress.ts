import { promisify } from 'node:util';
import { unzip } from 'node:zlib';
import { describeBytes, limits } from '../../domain/limits.ts';
import { getErrorMessage, Refusal } from '../../domain/refusal.ts';

/** Undoes a body's `Content-Encoding`. Decompression stops at the size limit of a request. */
export async function decompressBody(bytes: Buffer, headers: Headers): Promise<Buffer> {
  const coding = headers.get('Content-Encoding')?.toLowerCase() ?? '';
  if (coding === '' || coding === 'identity') return bytes;
  if (coding !== 'gzip' && coding !== 'deflate') {
    throw new Refusal(415, `The Content-Encoding must be gzip or deflate, not "${coding}".`);
  }
  try {
    return await promisify(unzip)(bytes, { maxOutputLength: limits.requestBytes });
  } catch (error) {
    if (!(error instanceof RangeError)) throw new Refusal(400, `The body is not ${coding}: ${getErrorMessage(error)}`);
    const limit = describeBytes(limits.requestBytes);
    throw new Refusal(413, `Decompressed, the request is larger than the limit of ${limit}.`);
  }
}
