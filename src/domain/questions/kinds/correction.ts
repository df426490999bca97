import { normalizePath } from '../../calls/paths.ts';
import { toNumber } from '../../json/json.ts';
import { plainText } from '../../json/json-text.ts';
import { formatHeading } from '../../reading/field-names.ts';
import { refuseField } from '../draft-fields.ts';
import type { QuestionKind } from './question-kind.ts';
import { mergeByMajority, notMeasured, schemaOnly } from './shared-parts.ts';
import { importAsText } from './text.ts';

/** A text question whose answer starts as the text of one of the call's fields. */
export interface CorrectionQuestion {
  kind: 'correction';
  field: string;
  maxLength?: number;
}

/** This keyword holds a field's path, or `true` for the output. Validators ignore keywords that they do not know. */
export const CORRECTS = 'x-corrects';

export const correction: QuestionKind<CorrectionQuestion> = {
  name: 'Correction',
  recognize(schema) {
    const path = schema[CORRECTS] === true ? 'output' : schema[CORRECTS];
    if (schema.type !== 'string' || typeof path !== 'string' || path === '') return undefined;
    return { kind: 'correction', field: normalizePath(path), maxLength: toNumber(schema.maxLength) };
  },
  describe: ({ field }) => `${correction.name} of ${formatHeading(field)}`,
  formatAnswer: (_, value) => plainText(value),
  listOptions: () => [],
  sourceField: ({ field }) => field,
  isFreeForm: true,
  checking: schemaOnly,
  merging: mergeByMajority,
  measuring: notMeasured,
  judging: null,
  importing: importAsText,
  notes: null,
  comparing: () => undefined,
  trainingUse: ({ field }) => ({ file: 'chat', field }),
  drafting: {
    toFields: ({ field }) => ({ corrects: field }),
    startFields: () => ({}),
    buildSchema(fields) {
      const path = fields.corrects.trim();
      return /^(inputs?|output|attributes|summary)(\..+)?$/.test(path)
        ? { schema: { type: 'string', [CORRECTS]: path } }
        : refuseField('corrects', 'Enter a field of the call, such as output, output.answer or inputs.draft.');
    },
  },
};
