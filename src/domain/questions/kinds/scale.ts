import { toNumber } from '../../json/json.ts';
import { plainText } from '../../json/json-text.ts';
import { finiteNumber } from '../answer-values.ts';
import { listNumberBuckets, MOST_SCALE_POINTS } from '../buckets.ts';
import type { Option } from '../options.ts';
import {
  buildRangeSchema,
  describeRange,
  importAsNumber,
  isInRange,
  judgeAsNumber,
  mergeByMedian,
} from './numeric-parts.ts';
import type { QuestionKind } from './question-kind.ts';
import { includesValue, schemaOnly } from './shared-parts.ts';

export interface ScaleQuestion {
  kind: 'scale';
  min: number;
  max: number;
}

/** Returns undefined for a scale with too many points to list. */
export function listScalePoints({ min, max }: ScaleQuestion): Option[] | undefined {
  if (max - min >= MOST_SCALE_POINTS) return undefined;
  return Array.from({ length: max - min + 1 }, (_, at) => ({ value: min + at, label: String(min + at) }));
}

export const scale: QuestionKind<ScaleQuestion> = {
  name: 'Scale',
  recognize(schema) {
    const [min, max] = [toNumber(schema.minimum), toNumber(schema.maximum)];
    if (schema.type !== 'integer' || min === undefined || max === undefined) return undefined;
    return { kind: 'scale', min: Math.ceil(min), max: Math.floor(max) };
  },
  describe: (question) => describeRange(scale.name, question),
  formatAnswer: (_, value) => plainText(value),
  listOptions: () => [],
  sourceField: () => undefined,
  isFreeForm: false,
  checking: schemaOnly,
  merging: mergeByMedian,
  measuring: {
    listCategories: listScalePoints,
    listBuckets: (question, values) => listNumberBuckets(listScalePoints(question) ?? [], values),
    splitAnswer: (value) => [value],
    hasMean: true,
    similarity: null,
    listSeparateOptions: () => undefined,
    ratingScale: ({ min, max }) => ({ level: 'ordinal', categories: max - min + 1, rate: finiteNumber }),
  },
  judging: judgeAsNumber((question, value) => {
    const points = listScalePoints(question);
    return points ? includesValue(points, value) : isInRange(question, value);
  }),
  importing: importAsNumber,
  notes: null,
  comparing: () => undefined,
  trainingUse: () => undefined,
  drafting: {
    toFields: () => ({}),
    startFields: ({ min, max }) => ({ min: min || '1', max: max || '5' }),
    buildSchema: (fields) => buildRangeSchema('integer', fields),
  },
};
