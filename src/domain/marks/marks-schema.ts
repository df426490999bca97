import type { JsonObject } from '../json/json.ts';

/** This keyword holds a field's path, or `true` for all that is shown. */
export const MARKS = 'x-marks';

/** Builds the schema of a marks question. It spells a mark out, so that any validator can check an answer's form. */
export function buildMarksSchema(field: string | true, labels: string[], maxItems?: number): JsonObject {
  const properties = {
    path: { type: 'string' },
    start: { type: 'integer', minimum: 0 },
    end: { type: 'integer', minimum: 1 },
    text: { type: 'string' },
    ...(labels.length > 0 && { label: { type: 'string', enum: labels } }),
    note: { type: 'string' },
  };
  return {
    type: 'array',
    [MARKS]: field,
    items: { type: 'object', properties, required: ['path'] },
    ...(maxItems !== undefined && { maxItems }),
  };
}
