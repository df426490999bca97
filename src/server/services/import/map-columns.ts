import type { ColumnMapping, ImportOptions } from '../../../domain/contract/imports.ts';
import { guessColumns } from '../../../domain/imports/guess-columns.ts';
import { readNestedColumn } from '../../../domain/imports/nested-columns.ts';
import type { JsonObject } from '../../../domain/json/json.ts';
import { Refusal } from '../../../domain/refusal.ts';

const LISTED_COLUMNS = 50;

/**
 * `filled` says whether each column has any value. A column that is neither input nor output becomes an attribute, so
 * that earlier labels are kept but not shown. The columns in `labels` go into a queue instead.
 */
export function mapColumns(
  filled: Map<string, boolean>,
  firstRows: JsonObject[],
  options: Pick<ImportOptions, 'input' | 'output' | 'guess'>,
  labels: string[],
): ColumnMapping {
  const columns = [...filled.keys()];
  const nested = [...options.input, ...options.output].filter((name) =>
    firstRows.some((row) => readNestedColumn(row, name) !== undefined),
  );
  const known = [...new Set([...columns, ...nested])];
  const chosenInputs = findColumns(known, options.input);
  const chosenOutput = findColumns(known, options.output);
  const both = chosenInputs.find((column) => chosenOutput.includes(column));
  if (both !== undefined) throw new Refusal(400, `The column "${both}" cannot be both an input and the output.`);
  const label = labels.find((column) => [...chosenInputs, ...chosenOutput].includes(column));
  if (label !== undefined) throw new Refusal(400, `The column "${label}" holds labels, so annotators must not see it.`);
  const rest = columns.filter((column) => !labels.includes(column));
  const worthShowing = rest.filter((column) => filled.get(column));
  const guessed = options.guess ? guessColumns(worthShowing, firstRows, chosenInputs, chosenOutput) : undefined;
  const { inputs, output } = guessed ?? { inputs: chosenInputs, output: chosenOutput };
  const shown = new Set([...inputs, ...output]);
  return { inputs, output, attributes: rest.filter((column) => !shown.has(column)) };
}

/** A key may differ from its column in case and in the spaces around it. */
export function findColumns(columns: string[], keys: string[]): string[] {
  const plain = (name: string): string => name.trim().toLowerCase().normalize();
  const found = keys.map((key) => {
    const column = columns.includes(key) ? key : columns.find((name) => plain(name) === plain(key));
    if (column !== undefined) return column;
    const listed = columns.slice(0, LISTED_COLUMNS).map((name) => JSON.stringify(name));
    const more = columns.length > listed.length ? ` and ${columns.length - listed.length} more` : '';
    throw new Refusal(400, `There is no column ${JSON.stringify(key)}; the columns are ${listed.join(', ')}${more}.`);
  });
  return [...new Set(found)];
}
