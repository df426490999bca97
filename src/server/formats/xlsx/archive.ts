// A workbook is a zip archive of XML parts. Spreadsheet libraries either hold a whole workbook in memory or, when they
// stream, garble characters that span two chunks. So it is read with a zip reader and an XML parser.
import { SaxesParser } from 'saxes';
import { limits } from '../../../domain/limits.ts';
import { getErrorMessage, Refusal } from '../../../domain/refusal.ts';
import type { ReadLimits } from '../text/file-bytes.ts';
import { EndOfPartialFile, MAX_ROW_LENGTH, type OnRead, ROW_TOO_LARGE, untilEndOfPartialFile } from '../rows.ts';
import { readEntryBytes, type ZipEntry } from '../zip/read-zip.ts';

/** A row and a shared text are each held whole, so the limit on a row counts all the tags within them. */
const RECORDS = new Set(['row', 'si']);

/** Names come without their prefixes. `text` is what stood just before the closing tag. */
export interface XmlVisitor {
  open?(name: string, attributes: Partial<Record<string, string>>): void;
  close?(name: string, text: string): void;
}

export interface Archive {
  has(path: string): boolean;
  /** Passes a part to the visitor, and yields after each chunk. A missing part counts as empty. */
  scan(path: string, visitor: XmlVisitor, onRead?: OnRead): AsyncIterable<void>;
  /** Works like `scan`, but without pauses. In a partial file it reads as much of the part as is there. */
  visit(path: string, visitor: XmlVisitor): Promise<void>;
}

export function openArchive(entries: ZipEntry[], extent: ReadLimits): Archive {
  const parts = new Map(entries.map((entry) => [entry.filename.toLowerCase(), entry]));
  const scan: Archive['scan'] = (name, visitor, onRead) =>
    scanPart(parts.get(name.toLowerCase()), visitor, extent, onRead);
  return {
    has: (name) => parts.has(name.toLowerCase()),
    scan,
    visit: async (name, visitor) => {
      const chunks = untilEndOfPartialFile(scan(name, visitor));
      while (!(await chunks.next()).done);
    },
  };
}

async function* scanPart(
  part: ZipEntry | undefined,
  visitor: XmlVisitor,
  extent: ReadLimits,
  onRead?: OnRead,
): AsyncGenerator<void> {
  if (!part) return;
  const parser = new SaxesParser();
  const local = (name: string): string => name.slice(name.indexOf(':') + 1);
  let text = '';
  /** This counts the bytes since the last tag outside a record. */
  let unbroken = 0;
  let depth = 0;
  let recordDepth = Infinity;
  parser.on('error', (error) => {
    throw damaged(error);
  });
  parser.on('opentag', ({ name, attributes }) => {
    text = '';
    if (++depth > limits.nesting) throw damaged(new Error('its XML is nested too deeply'));
    if (depth <= recordDepth) unbroken = 0;
    if (depth < recordDepth && RECORDS.has(local(name))) recordDepth = depth;
    visitor.open?.(local(name), attributes);
  });
  parser.on('text', (more) => (text += more));
  parser.on('cdata', (more) => (text += more));
  parser.on('closetag', ({ name }) => {
    if (depth-- === recordDepth) recordDepth = Infinity;
    visitor.close?.(local(name), text);
  });
  const decoder = new TextDecoder();
  let read = 0;
  for await (const chunk of readEntryBytes(part, damaged)) {
    if ((unbroken += chunk.length) > MAX_ROW_LENGTH) throw new Refusal(413, ROW_TOO_LARGE);
    parser.write(decoder.decode(chunk, { stream: true }));
    read += chunk.length;
    onRead?.(read / part.uncompressedSize);
    yield;
    if (read > (extent.maxBytes ?? Infinity)) throw new EndOfPartialFile();
  }
  if (extent.partial) throw new EndOfPartialFile();
  parser.close();
}

function damaged(error: unknown): Refusal {
  return new Refusal(400, `The workbook is damaged or cut short (${getErrorMessage(error).replace(/\.$/, '')}).`);
}
