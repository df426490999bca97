// This file finds where each record of a JSON text starts and ends, so that records can be parsed one at a time.
// Streaming parsers would round the numbers, and do not report the line.
import { withLineFeeds } from '../text/decode-text.ts';
import { parseJsonRow, NOT_AN_OBJECT } from './json-row.ts';
import { type BrokenRow, refusalAtLine, MAX_ROW_LENGTH, type OnTooLarge, type Row, ROW_TOO_LARGE } from '../rows.ts';

type ParserState = 'outside' | 'beforeEntry' | 'afterEntry';

/** This table gives the next state for each character between records. */
const STEPS: Record<ParserState, Partial<Record<string, ParserState>>> = {
  outside: { '[': 'beforeEntry' },
  beforeEntry: { ']': 'outside' },
  afterEntry: { ',': 'beforeEntry', ']': 'outside' },
};

/** Reads an array of records, one object, or several of either in a row. */
export async function* readJson(text: AsyncIterable<string>, onTooLarge: OnTooLarge): AsyncGenerator<Row | BrokenRow> {
  const splitter = new RecordSplitter(onTooLarge);
  for await (const chunk of withLineFeeds(text)) yield* splitter.read(chunk);
  splitter.end();
}

const STRING_SIGN = /["\\\n]/g;

/** Most of a file is the plain text of its strings, which need not be read a character at a time. */
function endOfPlainText(chunk: string, from: number): number {
  STRING_SIGN.lastIndex = from;
  return STRING_SIGN.test(chunk) ? STRING_SIGN.lastIndex - 1 : chunk.length;
}

class RecordSplitter {
  #line = 1;
  #place: ParserState = 'outside';
  #depth = 0;
  #inString = false;
  #escaped = false;
  /**
   * This holds the part of the open record that was in earlier chunks. A `bare` record, such as `null`, has no closing
   * character.
   */
  #open: { text: string; line: number; bare: boolean } | undefined;

  constructor(private readonly onTooLarge: OnTooLarge) {}

  *read(chunk: string): Generator<Row | BrokenRow> {
    let start = 0;
    for (let at = 0; at < chunk.length; at++) {
      if (this.#inString && !this.#escaped && (at = endOfPlainText(chunk, at)) === chunk.length) break;
      const char = chunk.charAt(at);
      if (this.#open?.bare && /[\s,\]]/.test(char)) yield this.#close(this.#open, chunk.slice(start, at));
      if (!this.#open) {
        this.#passBetweenRecords(char);
        start = at;
      }
      if (this.#open?.bare === false && this.#closesRecord(char)) {
        yield this.#close(this.#open, chunk.slice(start, at + 1));
      }
      if (char === '\n') this.#line++;
    }
    if (!this.#open || this.#open.text.length > MAX_ROW_LENGTH) return;
    this.#open.text += chunk.slice(start);
    // Unless this refuses the file, the record is reported where it closes.
    if (this.#open.text.length > MAX_ROW_LENGTH) this.onTooLarge({ line: this.#open.line, fault: ROW_TOO_LARGE });
  }

  end(): void {
    if (this.#open?.bare === false)
      throw refusalAtLine(this.#open.line, 'The JSON value that starts here is never closed.');
    if (this.#place !== 'outside') throw refusalAtLine(this.#line, 'The file ends before its JSON array is closed.');
  }

  #close({ text, line }: { text: string; line: number }, rest: string): Row | BrokenRow {
    this.#open = undefined;
    return text.length > MAX_ROW_LENGTH ? { line, fault: ROW_TOO_LARGE } : parseJsonRow(text + rest, line);
  }

  #closesRecord(char: string): boolean {
    if (this.#inString) {
      if (char === '\n') throw refusalAtLine(this.#line, 'A JSON string is not closed before the end of the line.');
      this.#inString = this.#escaped || char !== '"';
      this.#escaped = !this.#escaped && char === '\\';
    } else if (char === '"') this.#inString = true;
    else if (char === '{' || char === '[') this.#depth++;
    else if (char === '}' || char === ']') this.#depth--;
    return this.#depth === 0 && !this.#inString;
  }

  #passBetweenRecords(char: string): void {
    if (char.trim() === '') return;
    const next = STEPS[this.#place][char];
    if (next) {
      this.#place = next;
      return;
    }
    if (this.#place === 'afterEntry') throw refusalAtLine(this.#line, 'Expected "," or "]".');
    if (this.#place === 'outside' ? char !== '{' : char === ',') throw refusalAtLine(this.#line, NOT_AN_OBJECT);
    if (this.#place === 'beforeEntry') this.#place = 'afterEntry';
    this.#open = { text: '', line: this.#line, bare: !'{["'.includes(char) };
  }
}
