// A zip archive is a workbook, an Inspect log or ChatGPT's export. The names of its files tell which.
import { CHATGPT_CONVERSATIONS, INSPECT_HEADER, INSPECT_SAMPLE } from '../../../domain/imports/zip-entries.ts';
import { Refusal } from '../../../domain/refusal.ts';
import type { WithDiskMap } from '../disk-map.ts';
import { readJson } from '../json/read-json.ts';
import { EndOfPartialFile, type OnRead, refuseUnlessSkipping, type RowFile, type Rows, takeFirst } from '../rows.ts';
import type { ReadLimits } from '../text/file-bytes.ts';
import type { TextOptions } from '../text/open-text.ts';
import { withSheet } from '../xlsx/open-sheet.ts';
import { readEntryBytes, withZip, type ZipEntry } from './read-zip.ts';
import { skipJsonMembers } from './skip-json-members.ts';

type Options = TextOptions & ReadLimits;

/** These members repeat a sample's messages at every step, so they can be far larger than a row may be. */
const INSPECT_EVENTS = ['events', 'events_data', 'timelines'];

const byName = new Intl.Collator('en', { numeric: true });

export function withZipRows<T>(
  path: string,
  options: Options,
  withDiskMap: WithDiskMap,
  work: (file: RowFile) => Promise<T>,
): Promise<T> {
  return withZip(path, async (entries) => {
    // A sample that was run again is written again under its name, and the last copy counts.
    const files = [...new Map(entries.map((entry) => [entry.filename, entry])).values()];
    const find = (name: RegExp): ZipEntry[] =>
      files.filter(({ filename }) => name.test(filename)).sort((a, b) => byName.compare(a.filename, b.filename));
    const [headers, conversations] = [find(INSPECT_HEADER), find(CHATGPT_CONVERSATIONS)];
    if (headers.length > 0) return work(await openInspectLog(headers, find(INSPECT_SAMPLE), options));
    if (conversations.length > 0) return work(toRowFile((onRead) => readEntries(conversations, [], options, onRead)));
    return withSheet(entries, options, withDiskMap, work);
  });
}

function toRowFile(rows: RowFile['rows']): RowFile {
  const plain = { gzip: false, encoding: null, delimiter: null, header_line: null, sheet: null, sheets: [] };
  return { reading: { ...plain, format: 'json' }, topLines: [], rows };
}

async function openInspectLog(headers: ZipEntry[], samples: ZipEntry[], options: Options): Promise<RowFile> {
  if (samples.length === 0) throw new Refusal(400, 'This Inspect log holds no samples.');
  const [header] = await takeFirst(readEntries(headers.slice(-1), ['reductions'], options), 1);
  const about = header && header.fault === undefined ? (header.fields.eval ?? {}) : {};
  return toRowFile(async function* (onRead) {
    for await (const row of readEntries(samples, INSPECT_EVENTS, options, onRead))
      yield row.fault === undefined ? { ...row, fields: { ...row.fields, eval: about } } : row;
  });
}

/** Reads the JSON records of several files. A record's number stands for its line, which would not tell the file. */
async function* readEntries(entries: ZipEntry[], skipped: string[], options: Options, onRead?: OnRead): Rows {
  const total = entries.reduce((sum, entry) => sum + entry.uncompressedSize, 0);
  let read = 0;
  let line = 0;
  async function* readText(entry: ZipEntry): AsyncGenerator<string> {
    const decoder = new TextDecoder();
    for await (const chunk of readEntryBytes(entry)) {
      onRead?.((read += chunk.length) / total);
      yield decoder.decode(chunk, { stream: true });
      if (read > (options.maxBytes ?? Infinity)) throw new EndOfPartialFile();
    }
  }
  for (const entry of entries) {
    const text = skipped.length > 0 ? skipJsonMembers(readText(entry), skipped) : readText(entry);
    try {
      for await (const row of readJson(text, refuseUnlessSkipping(options.skip_broken)))
        yield row.fault === undefined
          ? { ...row, line: ++line }
          : { line: ++line, fault: `In ${entry.filename}: ${row.fault}` };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      // The file that a preview sends ends within its last record.
      throw options.partial
        ? new EndOfPartialFile()
        : new Refusal(error.status, `In ${entry.filename}: ${error.message}`, error.details);
    }
  }
}
