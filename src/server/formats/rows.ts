import type { Ambiguity, Choice, ImportWarning, Reading } from '../../domain/contract/imports.ts';
import type { JsonObject } from '../../domain/json/json.ts';
import { describeBytes, limits } from '../../domain/limits.ts';
import { Refusal, type RefusalStatus } from '../../domain/refusal.ts';

/** A row is one record of a file, with the line on which it starts. In a workbook, the line is the row's number. */
export interface Row {
  line: number;
  fields: JsonObject;
  fault?: undefined;
}

/** A broken row cannot be read, but the rows after it still can. */
export interface BrokenRow {
  line: number;
  fault: string;
}

export type Rows = AsyncIterable<Row | BrokenRow>;

/** This callback receives the share of the file that has been read. It can stop the reading by throwing. */
export type OnRead = (share: number) => void;

export interface RowFile {
  reading: Reading;
  /** These are the lines of a table that could be its header. */
  topLines: Choice[];
  /** These are the paths in a JSON object that could be its records. */
  recordChoices?: Choice[];
  warnings?: ImportWarning[];
  /** Reads the file from its start on every call. Throws at an error that it cannot read past. */
  rows(onRead?: OnRead): Rows;
}

/** Escapes and indentation make a call's text longer than the call, whose exact size is checked later. */
export const MAX_ROW_LENGTH = 2 * limits.callBytes;

export const ROW_TOO_LARGE = `This row is larger than the limit of ${describeBytes(MAX_ROW_LENGTH)}.`;

/**
 * This callback receives a row as soon as it passes the size limit. It returns the row as a broken one, or refuses the
 * file.
 */
export type OnTooLarge = (row: BrokenRow) => BrokenRow;

/** An oversized row may never end, so reading continues only if the user skips broken rows. */
export function refuseUnlessSkipping(skipBroken = false): OnTooLarge {
  return (row) => {
    if (skipBroken) return row;
    const { line, fault: reason } = row;
    throw new Refusal(400, `Line ${line}: ${reason}`, { line, broken: { count: 1, first: [{ line, reason }] } });
  };
}

export function refusalAtLine(line: number, reason: string, status: RefusalStatus = 400): Refusal {
  return new Refusal(status, `Line ${line}: ${reason}`, { line });
}

export function ambiguityRefusal(reason: string, ambiguity: Ambiguity): Refusal {
  return new Refusal(400, reason, { ambiguity });
}

export function countLineEnds(text: string): number {
  return text.match(/\r\n?|\n/g)?.length ?? 0;
}

/**
 * This is thrown at the end of a partial file, so that no reader mistakes the cut-off row for a whole or a broken one.
 */
export class EndOfPartialFile extends Error {}

export async function* untilEndOfPartialFile<T>(items: AsyncIterable<T>): AsyncGenerator<T> {
  try {
    yield* items;
  } catch (error) {
    if (!(error instanceof EndOfPartialFile)) throw error;
  }
}

export async function takeFirst<T>(items: AsyncIterable<T>, count: number): Promise<T[]> {
  const first: T[] = [];
  for await (const item of untilEndOfPartialFile(items)) if (first.push(item) >= count) break;
  return first;
}
