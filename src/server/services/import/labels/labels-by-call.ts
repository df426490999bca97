import type { BrokenRows, UnfitValue } from '../../../../domain/contract/imports.ts';
import { quoteCell } from '../../../../domain/imports/read-answer.ts';
import { sameJson } from '../../../../domain/json/json.ts';
import { Refusal } from '../../../../domain/refusal.ts';
import { type Label } from './label-reader.ts';

const LISTED_LINES = 100;
const LISTED_VALUES = 30;
const LONGEST_LISTED_VALUE = 100;

export function noteLine(list: BrokenRows, line: number, reason: string): void {
  if (list.count++ < LISTED_LINES) list.first.push({ line, reason });
}

/** A file's labels by call. All are read and checked before any is stored. */
export class LabelCollection {
  /** In the file's order. */
  readonly byCall = new Map<string, (Label & { line: number })[]>();
  readonly unmatched: BrokenRows = { count: 0, first: [] };
  readonly ambiguous: BrokenRows = { count: 0, first: [] };
  readonly #unfit: BrokenRows = { count: 0, first: [] };
  readonly #unfitValues: UnfitValue[] = [];

  noteFault(line: number, column: string, reason: string, value?: Omit<UnfitValue, 'count'>): void {
    noteLine(this.#unfit, line, `Column "${column}": ${reason}`);
    if (!value || value.text.length > LONGEST_LISTED_VALUE) return;
    const known = this.#unfitValues.find(({ scorer, text }) => scorer === value.scorer && text === value.text);
    if (known) known.count++;
    else if (this.#unfitValues.length < LISTED_VALUES) this.#unfitValues.push({ ...value, count: 1 });
  }

  /** Whether an annotator of these labels has already answered the same scorer on this call. */
  repeats(callId: string, labels: Label[]): boolean {
    return labels.some((label) => label.scorerRef !== null && this.#earlier(callId, label));
  }

  add(callId: string, line: number, labels: Label[]): void {
    for (const label of labels) {
      const earlier = this.#earlier(callId, label);
      if (!earlier) this.byCall.set(callId, [...(this.byCall.get(callId) ?? []), { ...label, line }]);
      else if (!sameJson(earlier.value, label.value)) {
        const rival = `${quoteCell(earlier.value)}, which line ${earlier.line} gives the same call`;
        this.noteFault(line, label.column, `${quoteCell(label.value)} differs from ${rival}.`);
      }
    }
  }

  /** Refuses a file with a label that cannot be stored, or with none that can. */
  check(): void {
    const { count, first } = this.#unfit;
    if (first[0]) {
      const { line, reason } = first[0];
      const more = count === 1 ? '' : ` ${count - 1} more ${count === 2 ? 'value does' : 'values do'} not fit.`;
      throw new Refusal(400, `Line ${line}: ${reason}${more}`, {
        line,
        unfit: this.#unfit,
        unfit_values: this.#unfitValues,
      });
    }
    if (this.byCall.size > 0) return;
    const lost = this.ambiguous.first[0] ?? this.unmatched.first[0];
    throw new Refusal(
      400,
      lost ? `No row matches exactly one call. Line ${lost.line}: ${lost.reason}` : 'The label columns are blank.',
    );
  }

  #earlier(callId: string, label: Label): (Label & { line: number }) | undefined {
    return this.byCall.get(callId)?.find(({ by, scorerRef }) => by === label.by && scorerRef === label.scorerRef);
  }
}
