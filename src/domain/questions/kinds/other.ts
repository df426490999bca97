import { unwrapJson } from '../../calls/embedded-json.ts';
import { isJsonObject, type JsonObject } from '../../json/json.ts';
import { plainText, stringifyJson, tryParseJson } from '../../json/json-text.ts';
import { blankFields, refuseField } from '../draft-fields.ts';
import { findSchemaFault } from '../schema-fault.ts';
import type { QuestionKind } from './question-kind.ts';
import { mergeByMajority, notMeasured, schemaOnly } from './shared-parts.ts';

/** A question whose schema no other kind recognises. */
export interface OtherQuestion {
  kind: 'other';
  schema: JsonObject;
}

export const other: QuestionKind<OtherQuestion> = {
  name: 'JSON Schema',
  recognize: (schema) => ({ kind: 'other', schema }),
  describe: () => other.name,
  formatAnswer: (_, value) => plainText(value),
  listOptions: () => [],
  sourceField: () => undefined,
  isFreeForm: true,
  checking: schemaOnly,
  merging: mergeByMajority,
  measuring: notMeasured,
  judging: null,
  importing: { readCell: (_, cell) => unwrapJson(cell), describeExpected: () => 'JSON' },
  notes: null,
  comparing: () => undefined,
  trainingUse: () => undefined,
  drafting: {
    toFields: () => ({}),
    // A schema that the user has written is kept. Otherwise it starts as what they had built so far.
    startFields: ({ json }, previous) =>
      json === blankFields.json && previous ? { json: stringifyJson(previous, 2) } : {},
    buildSchema({ json }) {
      const schema = tryParseJson(json);
      if (!isJsonObject(schema)) return refuseField('json', 'This is not a JSON object.');
      const fault = findSchemaFault(schema);
      return fault ? refuseField('json', `Not valid JSON Schema: ${fault}`) : { schema };
    },
  },
};
