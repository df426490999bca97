import type { Reading, ReadingOptions } from '../../../domain/contract/imports.ts';
import { decodeText, detectEncoding, requireUtf8 } from './decode-text.ts';
import type { ByteSource } from './file-bytes.ts';
import { openCsv } from '../csv/read-csv.ts';
import { type JsonOptions, openJson } from '../json/open-json.ts';
import { type OnRead, refuseUnlessSkipping, type RowFile, untilEndOfPartialFile } from '../rows.ts';

const HEAD_LENGTH = 64 * 1024;

/** Matches the code fence or comments that come along when data is copied from a chat or a README. */
const PREAMBLE = /^\s*```[\w-]*[ \t]*(?=[\r\n])|^(?:\s*\/\/.*(?=[\r\n]))+(?=\s*[[{])/;
const CLOSING_FENCE = /[\r\n]```\s*$/;

export interface TextOptions extends ReadingOptions, JsonOptions {
  skip_broken?: boolean;
}

/** Reading the rows of a long file may throw `NotUtf8`. It is then opened again with `notUtf8`. */
export async function openText(bytes: ByteSource, options: TextOptions, notUtf8 = false): Promise<RowFile> {
  const { name: encoding, assumed } = await detectEncoding(bytes, options.encoding, notUtf8);
  const decoded = (onRead?: OnRead): AsyncIterable<string> =>
    decodeText(assumed ? requireUtf8(bytes(onRead)) : bytes(onRead), encoding);
  const onTooLarge = refuseUnlessSkipping(options.skip_broken);
  const [preamble] = PREAMBLE.exec(await readHead(decoded())) ?? [];
  const text = preamble ? (onRead?: OnRead) => stripPreamble(decoded(onRead), preamble) : decoded;
  const head = await readHead(text());
  const format = options.delimiter === undefined ? detectJsonFormat(head) : undefined;
  const plain = { gzip: false, encoding, delimiter: null, header_line: null, sheet: null, sheets: [] };
  if (format) {
    const { rows, recordChoices, warnings, ...found } = await openJson({ text, onTooLarge }, format, head, options);
    return { reading: { ...plain, ...found }, topLines: [], rows, recordChoices, warnings };
  }
  const { delimiter, header_line, ...table } = await openCsv(text, head, options, onTooLarge);
  return { ...table, reading: { ...plain, format: delimiter === '\t' ? 'tsv' : 'csv', delimiter, header_line } };
}

async function readHead(text: AsyncIterable<string>): Promise<string> {
  let head = '';
  for await (const chunk of untilEndOfPartialFile(text)) if ((head += chunk).length >= HEAD_LENGTH) break;
  return head;
}

/** JSONL is told from JSON by its lines, so that one broken line, even the first, does not hide the others. */
function detectJsonFormat(head: string): Extract<Reading['format'], 'json' | 'jsonl'> | undefined {
  const lines = head.split(/[\r\n]+/).filter((line) => line.trim() !== '');
  const [first = '', second = ''] = lines;
  if (/^\s*\[\s*(?:[{["\]]|[\d-][\d.]*\s*[,\]]\s*(?:[\d-]|$)|$)/.test(head)) {
    return /^\s*\[\s*\{.*"(?:role|from)".*\]\s*$/s.test(first) && second.startsWith('[') ? 'jsonl' : 'json';
  }
  const objectLines = lines.filter((line) => /^\{\s*\S/.test(line)).length;
  const severalLines = lines.length > 1 || head.length >= HEAD_LENGTH;
  if (severalLines && objectLines * 3 >= lines.length * 2) return 'jsonl';
  if (/^\s*\{.*\},?\s*$/s.test(first) && /^\s*[^\s,}\]]/.test(second)) return 'jsonl';
  return /^\s*\{/.test(head) ? 'json' : undefined;
}

/** Removes the preamble and a closing fence, without changing the line numbers. */
async function* stripPreamble(text: AsyncIterable<string>, preamble: string): AsyncGenerator<string> {
  const HELD = 64;
  yield preamble.replace(/[^\r\n]/g, '');
  let toDrop = preamble.length;
  let held = '';
  for await (const chunk of text) {
    held += chunk.slice(toDrop);
    toDrop = Math.max(0, toDrop - chunk.length);
    if (held.length < HEAD_LENGTH) continue;
    // The cut falls between lines, so that no character is split.
    const cut = held.lastIndexOf('\n', held.length - HELD) + 1 || held.length;
    yield held.slice(0, cut);
    held = held.slice(cut);
  }
  yield held.replace(CLOSING_FENCE, '');
}
