import type { Call } from '../calls/call.ts';
import type { ColumnMapping } from '../contract/imports.ts';
import { isJsonObject, type JsonObject } from '../json/json.ts';
import { objectInOrder } from '../json/key-order.ts';

/** Splits a table's row into the parts of a call. What is neither input nor output is an attribute, so no column is dropped. */
export function splitRow(
  row: JsonObject,
  mapping: Pick<ColumnMapping, 'inputs' | 'output'>,
): Pick<Call, 'inputs' | 'output' | 'attributes'> {
  const inputs = pick(row, mapping.inputs);
  const outputs = pick(row, mapping.output);
  const others = Object.entries(row).filter(([name]) => !Object.hasOwn(inputs, name) && !Object.hasOwn(outputs, name));
  return {
    // This avoids a path like `inputs.inputs.question`.
    inputs: Object.keys(inputs).length === 1 && isJsonObject(inputs.inputs) ? inputs.inputs : inputs,
    output: mapping.output.length > 1 ? outputs : (Object.values(outputs)[0] ?? null),
    attributes: objectInOrder(others),
  };
}

function pick(row: JsonObject, columns: string[]): JsonObject {
  const present = columns.filter((name) => Object.hasOwn(row, name));
  return objectInOrder(present.map((name) => [name, row[name] ?? null]));
}

export function hasSomethingToRead({ inputs, output }: { inputs: JsonObject; output?: Call['output'] }): boolean {
  const values = [inputs, output ?? null].flatMap((side) => (isJsonObject(side) ? Object.values(side) : [side]));
  return values.some((value) => value !== null && value !== '');
}

/** Returns the op name for a table's calls. A colon would make it read as a version, or as a pattern in a filter. */
export function toImportedOpName({ file_name, name }: { file_name: string; name?: string }): string {
  const stem = file_name.replace(/\.gz$/i, '').replace(/(?<=.)\.[^.]*$/, '');
  return (name?.trim() ? name : stem).replace(/[\p{Cc}:]/gu, '_').trim() || 'import';
}
