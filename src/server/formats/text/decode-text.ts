// This is the only place where a file's bytes become text.
import { isUtf8 } from 'node:buffer';
import { fileTypeFromBuffer } from 'file-type';
import iconv from 'iconv-lite';
import { Refusal } from '../../../domain/refusal.ts';
import { detectCodePage } from './code-pages.ts';
import { type ByteSource, firstBytes } from './file-bytes.ts';
import { MAX_ROW_LENGTH, untilEndOfPartialFile } from '../rows.ts';

const SNIFFED_BYTES = 4096;

/** Longer byte-order marks come first, because UTF-32's starts like UTF-16's. */
const MARKS = {
  'UTF-32LE': 'fffe0000',
  'UTF-32BE': '0000feff',
  'UTF-8': 'efbbbf',
  'UTF-16LE': 'fffe',
  'UTF-16BE': 'feff',
};

/** Drops a byte-order mark. */
export async function* decodeText(chunks: AsyncIterable<Buffer>, encoding: string): AsyncGenerator<string> {
  if (!iconv.encodingExists(encoding)) throw unknownEncoding(encoding);
  const decoder = iconv.getDecoder(encoding);
  for await (const chunk of chunks) yield decoder.write(chunk);
  yield decoder.end() ?? '';
}

function unknownEncoding(name: string): Refusal {
  return new Refusal(
    400,
    `There is no encoding ${JSON.stringify(name)}; try a name such as windows-1251 or shift_jis.`,
  );
}

interface Encoding {
  name: string;
  /** If true, only the start of the file was checked, so readers must pass it through `requireUtf8`. */
  assumed: boolean;
}

/**
 * Uses the file's byte-order mark, or else the `chosen` encoding, or else what the bytes suggest. Refuses the file if
 * they leave doubt. `notUtf8` says that an earlier reading found bytes that are not UTF-8.
 */
export async function detectEncoding(bytes: ByteSource, chosen?: string, notUtf8 = false): Promise<Encoding> {
  const head = await firstBytes(bytes, SNIFFED_BYTES);
  const [marked] = Object.entries(MARKS).find(([, mark]) => head.toString('hex', 0, 4).startsWith(mark)) ?? [];
  const told = marked ?? chosen ?? unmarkedUtf16(head);
  if (told !== undefined && !iconv.encodingExists(told)) throw unknownEncoding(told);
  await refuseBinary(head, iconv.decode(head, told ?? 'latin1'));
  // A file that is marked as UTF-8 may still be damaged.
  if (told !== undefined && (marked !== 'UTF-8' || chosen !== undefined)) return { name: told, assumed: false };
  const utf8 = notUtf8 ? 'no' : await checkUtf8Start(bytes);
  if (utf8 === 'no') return { name: await detectCodePage(bytes, marked !== undefined), assumed: false };
  return { name: 'UTF-8', assumed: utf8 === 'so far' };
}

/** Without a byte-order mark, UTF-16 is recognised by the zero bytes in its first characters. */
function unmarkedUtf16([a, b, c, d]: Buffer): string | undefined {
  if (a && b === 0 && c && d === 0) return 'UTF-16LE';
  return a === 0 && b && c === 0 && d ? 'UTF-16BE' : undefined;
}

/**
 * Logged text may hold any control character. A file counts as binary if it has many in its first line, or among bytes
 * that are not UTF-8.
 */
async function refuseBinary(head: Buffer, text: string): Promise<void> {
  const kindsOfControl = (part: string): number => new Set(part.match(/[^\P{Cc}\s\x7f-\x9f]/gu)).size;
  const judged = isUtf8(head.subarray(0, head.lastIndexOf('\n') + 1)) ? text.replace(/[\r\n].*/s, '') : text;
  if (kindsOfControl(judged) < 4 && !/^(?:\0{4}|%PDF-|PAR1\p{Cc})/u.test(text)) return;
  const kind = (await fileTypeFromBuffer(head).catch(() => undefined))?.ext;
  const what = kind === 'cfb' ? 'an old or password-protected Office file' : kind ? `a ${kind} file` : 'not text';
  throw new Refusal(415, `This is ${what}; save its data as JSONL, JSON, CSV or xlsx.`);
}

export class NotUtf8 extends Error {}

/**
 * Checks the whole file, because its only accent may be on the last line. Throws `NotUtf8` at the first invalid byte.
 */
export async function* requireUtf8(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  const check = (chunk?: Buffer): void => {
    try {
      decoder.decode(chunk, { stream: chunk !== undefined });
    } catch (error) {
      throw new NotUtf8('The file is not UTF-8.', { cause: error });
    }
  };
  for await (const chunk of chunks) {
    check(chunk);
    yield chunk;
  }
  check();
}

/** Reads no more than the size limit of a row, so that a file with an oversized row is not read to its end first. */
async function checkUtf8Start(bytes: ByteSource): Promise<'yes' | 'no' | 'so far'> {
  let read = 0;
  try {
    for await (const chunk of untilEndOfPartialFile(requireUtf8(bytes()))) {
      if ((read += chunk.length) > MAX_ROW_LENGTH) return 'so far';
    }
    return 'yes';
  } catch (error) {
    if (error instanceof NotUtf8) return 'no';
    throw error;
  }
}

/** Turns every kind of line end into `\n`. */
export async function* withLineFeeds(chunks: AsyncIterable<string>): AsyncGenerator<string> {
  let afterReturn = false;
  for await (const chunk of chunks) {
    yield (afterReturn && chunk.startsWith('\n') ? chunk.slice(1) : chunk).replace(/\r\n?/g, '\n');
    if (chunk !== '') afterReturn = chunk.endsWith('\r');
  }
}
