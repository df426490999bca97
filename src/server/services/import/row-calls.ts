// The second pass over a file converts each row into calls.
import type { BrokenRows, Reading } from '../../../domain/contract/imports.ts';
import { Refusal } from '../../../domain/refusal.ts';
import type { Row, Rows } from '../../formats/rows.ts';
import type { FileCall } from '../../formats/traces/trace-format.ts';
import { checkCallSize } from '../calls/write-calls.ts';
import type { ImportPlan } from './plan-import.ts';

const LISTED_FAULTS = 20;

/** A table's row becomes one call. A trace may become many, and a line that only amends another becomes none. */
interface RowCalls extends Row {
  calls: FileCall[];
}

/** Broken rows and calls are left out, and recorded in `broken`. */
export async function* convertRowsToCalls(rows: Rows, plan: ImportPlan, broken: BrokenRows): AsyncGenerator<RowCalls> {
  const noteFault = (line: number, reason: string): [] => {
    noteRow(broken, line, reason);
    return [];
  };
  const attempt = <T>(line: number, work: () => T[]): T[] => {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return noteFault(line, error.message);
    }
  };
  for await (const row of rows) {
    const { line } = row;
    if (row.fault !== undefined) {
      noteFault(line, row.fault);
      continue;
    }
    const fields = plan.toColumns(row.fields);
    const calls = attempt(line, () => plan.toCalls(fields)).flatMap((call) =>
      attempt(line, () => {
        if ('error' in call) return noteFault(line, call.error);
        checkCallSize({ start: call.start, end: call.end });
        return [call];
      }),
    );
    yield { line, fields, calls };
  }
}

/** Counts a row, and lists it if it is among the first. */
export function noteRow(rows: BrokenRows, line: number, reason: string): void {
  if (rows.count++ < LISTED_FAULTS) rows.first.push({ line, reason: reason.replace(/(?<!\.)$/, '.') });
}

export function brokenRowsRefusal(broken: BrokenRows): Refusal {
  const { line = 0, reason = '' } = broken.first[0] ?? {};
  const others = broken.count - 1;
  const more = others === 0 ? '' : ` ${others} more ${others === 1 ? 'row is' : 'rows are'} broken.`;
  return new Refusal(400, `Line ${line}: ${reason}${more}`, { line, broken });
}

export function emptyFileRefusal({ sheet, sheets }: Reading): Refusal {
  if (sheet !== null) return new Refusal(400, `The sheet "${sheet}" has no rows below a header.`, { sheet, sheets });
  return new Refusal(400, 'The file holds no data: expected JSON objects, or a header with rows below it.');
}
