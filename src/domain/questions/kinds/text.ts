import { toNumber } from '../../json/json.ts';
import { plainText } from '../../json/json-text.ts';
import { asText } from '../../query/as-text.ts';
import { refuseField } from '../draft-fields.ts';
import type { Importing, QuestionKind } from './question-kind.ts';
import { mergeByMajority, notMeasured, schemaOnly } from './shared-parts.ts';

export interface TextQuestion {
  kind: 'text';
  maxLength?: number;
}

export const importAsText: Importing<unknown> = {
  readCell: (_, cell) => (typeof cell === 'string' ? cell : asText(cell)),
  describeExpected: () => 'text',
};

export const text: QuestionKind<TextQuestion> = {
  name: 'Text',
  recognize: ({ type, maxLength }) =>
    type === 'string' ? { kind: 'text', maxLength: toNumber(maxLength) } : undefined,
  describe: () => text.name,
  formatAnswer: (_, value) => plainText(value),
  listOptions: () => [],
  sourceField: () => undefined,
  isFreeForm: true,
  checking: schemaOnly,
  // Two people's free text nearly always differs, even when they agree.
  merging: { ...mergeByMajority, differenceIsDispute: false },
  measuring: notMeasured,
  judging: null,
  importing: importAsText,
  notes: { areTags: false, list: (value) => (typeof value === 'string' ? [value] : []) },
  comparing: () => undefined,
  trainingUse: () => undefined,
  drafting: {
    toFields: () => ({}),
    startFields: () => ({}),
    buildSchema(fields) {
      const maxLength = fields.maxLength.trim();
      if (!/^([1-9]\d{0,8})?$/.test(maxLength)) return refuseField('maxLength', 'Enter a whole number above 0.');
      return { schema: { type: 'string', ...(maxLength === '' ? {} : { maxLength: Number(maxLength) }) } };
    },
  },
};
