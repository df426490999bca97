import { toNumber } from '../../json/json.ts';
import { plainText } from '../../json/json-text.ts';
import { finiteNumber } from '../answer-values.ts';
import { listNumberBuckets, MOST_SCALE_POINTS } from '../buckets.ts';
import type { Option } from '../options.ts';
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
} from './numeric-parts.ts';
import type { QuestionKind } from './question-kind.ts';
import { includesValue, schemaOnly } from './shared-parts.ts';

export interface ScaleQuestion extends Tolerant {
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
    return { kind: 'scale', min: Math.ceil(min), max: Math.floor(max), ...readTolerance(schema) };
  },
  describe: (question) => describeRange(scale.name, question) + describeTolerance(question),
  formatAnswer: (_, value) => plainText(value),
  listOptions: () => [],
  sourceField: () => undefined,
  isFreeForm: false,
  checking: schemaOnly,
  merging: {
    ...mergeByMedian,
    // Each point of a short scale has a meaning of its own, so it has no tolerance by default.
    areClose: (question, a, b) =>
      (question.tolerance !== undefined || question.max - question.min >= MOST_SCALE_POINTS) &&
      isWithinTolerance(question, a, b),
  },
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
    toFields: toToleranceFields,
    startFields: ({ min, max }) => ({ min: min || '1', max: max || '5' }),
    buildSchema: (fields) => buildRangeSchema('integer', fields),
  },
};
