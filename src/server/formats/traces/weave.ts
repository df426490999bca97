// This file reads Weave's export of calls, which is also Heddle's. Calls keep their ids, times and parents.
import { call } from '../../../domain/calls/call.ts';
import { unwrapJson } from '../../../domain/calls/embedded-json.ts';
import { isJsonObject, type Json, type JsonObject } from '../../../domain/json/json.ts';
import { decodeCallCells } from '../tables/call-table.ts';
import {
  asInputs,
  validateCall,
  asObject,
  requiredTime,
  readTimeColumn,
  type TraceFormat,
  omitColumns,
} from './trace-format.ts';

const CALL_FIELDS: string[] = call.keyof().options;
const FLATTENED = /^(inputs|output|attributes|summary)\.(.+)$/s;

export const weaveCalls: TraceFormat = {
  source: 'weave',
  recognises: (row) => ['id', 'trace_id', 'op_name', 'started_at'].every((name) => name in row),
  columns: CALL_FIELDS,
  times: ['started_at', 'ended_at'],
  toCalls: (row, context) => {
    const fields = unflattenColumns(context.fromCells ? decodeCallCells(row) : row);
    const started_at = requiredTime(fields, 'started_at', context);
    const hasEnded = (fields.output ?? fields.exception ?? null) !== null;
    return [
      validateCall(context.project_id, {
        ...fields,
        started_at,
        ended_at: readTimeColumn(fields, 'ended_at', context) ?? (hasEnded ? started_at : undefined),
        inputs: asInputs(fields.inputs),
        // A column that no call has, such as `feedback`, becomes an attribute.
        attributes: {
          ...omitColumns(fields, CALL_FIELDS),
          ...(isJsonObject(fields.attributes) ? fields.attributes : strayAttributes(fields)),
        },
      }),
    ];
  },
};

function strayAttributes({ attributes = null }: JsonObject): JsonObject {
  return attributes === null ? {} : { attributes };
}

/** The grid's export has a column for each path, such as `inputs.question`. */
function unflattenColumns(row: JsonObject): JsonObject {
  const fields = { ...row };
  const taken: string[] = [];
  for (const [name, value] of Object.entries(row)) {
    const [, field, path] = FLATTENED.exec(name) ?? [];
    if (!field || !path) continue;
    const placed =
      value === null ? (fields[field] ?? null) : withValue(fields[field], path.split('.'), unwrapJson(value));
    if (placed === undefined) continue;
    fields[field] = placed;
    taken.push(name);
  }
  return omitColumns(fields, taken);
}

/** Returns undefined if the path already holds another value. */
function withValue(holder: Json | undefined, [key, ...rest]: string[], value: Json): Json | undefined {
  const isFree = (holder ?? null) === null;
  if (key === undefined) return isFree ? value : undefined;
  if (rest.length > 20 || (!isFree && !isJsonObject(holder))) return undefined;
  const object = asObject(holder);
  const inner = withValue(Object.hasOwn(object, key) ? object[key] : undefined, rest, value);
  return inner === undefined ? undefined : { ...object, [key]: inner };
}
