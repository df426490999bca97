import type { Ambiguity, Choice, Reading } from '../../domain/contract/imports.ts';
import type { JsonObject } from '../../domain/json/json.ts';
import { describeBytes, limits } from '../../domain/limits.ts';
import { Refusal, type RefusalStatus } from '../../domain/refusal.ts';

/** One record of a file, with the line on which it starts. In a workbook, the line is the row's number. */
export interface Row {
  line: number;
  fields: JsonObject;
  fault?: undefined;
}

/** A record that cannot be read. Those after it still can. */
export interface BrokenRow {
  line: number;
  fault: string;
}

export type Rows = AsyncIterable<Row | BrokenRow>;

/** Is told what share of the file has been read. By throwing, it stops the reading. */
export type OnRead = (share: number) => void;

export interface RowFile {
  reading: Reading;
  /** The lines of a table that could be its header. */
  topLines: Choice[];
  /** Reads the file from its start, each time that it is called. Throws at a fault that it cannot read past. */
  rows(onRead?: OnRead): Rows;
}

/** Escapes and indentation make a call's text longer than the call, whose exact size is checked later. */
export const MAX_ROW_LENGTH = 2 * limits.callBytes;

export const ROW_TOO_LARGE = `This row is larger than the limit of ${describeBytes(MAX_ROW_LENGTH)}.`;

/** Is told of a row as soon as it passes the limit. It answers the row as a broken one, or refuses the file. */
export type OnTooLarge = (row: BrokenRow) => BrokenRow;

/** The rest of such a row may be without end, so the file is read on only for someone who skips broken rows. */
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

/** Thrown where a file's first part ends, so that no reader takes the row that was cut for a whole or a broken one. */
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
