import { toNumber } from '../../json/json.ts';
import { plainText } from '../../json/json-text.ts';
import { finiteNumber } from '../answer-values.ts';
import { listNumberBuckets } from '../buckets.ts';
import { isWithinTolerance, readTolerance, type Tolerant } from '../tolerance.ts';
import {
  buildRangeSchema,
  describeRange,
  describeTolerance,
  importAsNumber,
  isInRange,
  judgeAsNumber,
  mergeByMedian,
  toToleranceFields,
  type Range,
} from './numeric-parts.ts';
import type { QuestionKind } from './question-kind.ts';
import { schemaOnly } from './shared-parts.ts';

export interface NumberQuestion extends Range, Tolerant {
  kind: 'number';
  integer: boolean;
}

export const number: QuestionKind<NumberQuestion> = {
  name: 'Number',
  recognize(schema) {
    const { type, minimum, maximum } = schema;
    if (type !== 'integer' && type !== 'number') return undefined;
    return {
      kind: 'number',
      integer: type === 'integer',
      min: toNumber(minimum),
      max: toNumber(maximum),
      ...readTolerance(schema),
    };
  },
  describe: (question) => describeRange(number.name, question) + describeTolerance(question),
  formatAnswer: (_, value) => plainText(value),
  listOptions: () => [],
  sourceField: () => undefined,
  isFreeForm: false,
  checking: schemaOnly,
  merging: { ...mergeByMedian, areClose: isWithinTolerance },
  measuring: {
    listCategories: () => undefined,
    listBuckets: (_, values) => listNumberBuckets([], values),
    splitAnswer: (value) => [value],
    hasMean: true,
    similarity: null,
    listSeparateOptions: () => undefined,
    ratingScale: () => ({ level: 'interval', rate: finiteNumber }),
  },
  judging: judgeAsNumber(isInRange),
  importing: importAsNumber,
  notes: null,
  comparing: () => undefined,
  trainingUse: () => undefined,
  drafting: {
    toFields: toToleranceFields,
    startFields: () => ({}),
    buildSchema: (fields) => buildRangeSchema('number', fields),
  },
};
