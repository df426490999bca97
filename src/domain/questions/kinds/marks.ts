import { normalizePath, valueAt } from '../../calls/paths.ts';
import { isJsonObject, type Json, toNumber } from '../../json/json.ts';
import { stringifyJson, tryParseJson } from '../../json/json-text.ts';
import { listMarkLabels, type Mark, parseMarks, toAnswerEntry } from '../../marks/mark.ts';
import { findMarksFault, findMarksFaultInCall } from '../../marks/mark-fault.ts';
import { compareMarks } from '../../marks/mark-overlap.ts';
import { buildMarksSchema, MARKS } from '../../marks/marks-schema.ts';
import { mergeMarks } from '../../marks/merge-marks.ts';
import { countCodePoints } from '../../messages/origins.ts';
import { parsePythonLiteral } from '../../reading/python-literal.ts';
import { type Bucket, valueBucket } from '../buckets.ts';
import { refuseField } from '../draft-fields.ts';
import { formatOption, joinLabels, type Option, parseOptions, readOptionCell } from '../options.ts';
import type { QuestionKind } from './question-kind.ts';
import { notMeasured, schemaOnly } from './shared-parts.ts';

/** A question that is answered by pointing at places in the call. */
export interface MarksQuestion {
  kind: 'marks';
  /** This is undefined if all that is shown may be marked. */
  field: string | undefined;
  labels: Option[];
  minItems?: number;
  maxItems?: number;
}

export const marks: QuestionKind<MarksQuestion> = {
  name: 'Marks',
  recognize(schema) {
    const path = schema[MARKS];
    if (schema.type !== 'array' || !(path === true || (typeof path === 'string' && path !== ''))) return undefined;
    const label = valueAt(schema, ['items', 'properties', 'label']);
    return {
      kind: 'marks',
      field: path === true ? undefined : normalizePath(path),
      labels: (isJsonObject(label) ? parseOptions(label) : undefined) ?? [],
      minItems: toNumber(schema.minItems),
      maxItems: toNumber(schema.maxItems),
    };
  },
  describe: ({ field, labels }) =>
    `${marks.name} on ${field ?? 'all that is shown'}${labels.length > 0 ? `: ${joinLabels(labels, ', ')}` : ''}`,
  formatAnswer(question, value) {
    // A filter of the grid holds only a label.
    if (!Array.isArray(value)) return formatLabel(question, value);
    return (
      parseMarks(value)
        .map((mark) => formatMark(question, mark))
        .join('; ') || 'None'
    );
  },
  listOptions: () => [],
  // A queue may show only a part of the marked field.
  sourceField: () => undefined,
  isFreeForm: true,
  checking: {
    ...schemaOnly,
    findFault: ({ field }, value) => findMarksFault(field, value),
    findFaultInCall: ({ field }, value, shown) => findMarksFaultInCall(field, value, shown),
  },
  merging: {
    // Neither the order of the marks nor their notes matter.
    comparisonKey(value) {
      const keys = parseMarks(value).map(({ path, words, label }) =>
        stringifyJson([path, words?.start, words?.end, label ?? null]),
      );
      return [...new Set(keys)].sort().join();
    },
    areClose: null,
    differenceIsDispute: true,
    method: 'majority',
    merge(_, values) {
      const isUnanimous = new Set(values.map((value) => marks.merging.comparisonKey(value))).size === 1;
      return isUnanimous ? values[0] : mergeMarks(values.map(parseMarks)).map(toAnswerEntry);
    },
  },
  measuring: {
    ...notMeasured,
    listBuckets(question, values) {
      const offered = question.labels.length > 0 ? question.labels.map(({ value }) => value) : [null];
      const labels = [...new Set([...offered, ...values.flatMap(listMarkLabels)])];
      return [
        ...labels.map((value): Bucket => ({ label: formatLabel(question, value), match: { kind: 'pick', value } })),
        valueBucket({ value: [], label: 'None' }),
      ];
    },
    splitAnswer: (value) => (parseMarks(value).length > 0 ? listMarkLabels(value) : [value]),
    similarity: {
      figure: 'mean_iou',
      needsCall: true,
      compare: ({ field }, values, shown) => shown && compareMarks(field, values.map(parseMarks), shown),
    },
  },
  judging: null,
  comparing: () => undefined,
  importing: {
    readCell(question, cell) {
      if (typeof cell === 'string' && cell.trim().toLowerCase() === 'none') return [];
      const list = typeof cell === 'string' ? (tryParseJson(cell) ?? parsePythonLiteral(cell)) : cell;
      return Array.isArray(list) ? list.map((entry) => completeImportedMark(question, entry)) : undefined;
    },
    describeExpected: () => 'a JSON list of marks',
  },
  notes: { areTags: false, list: (value) => parseMarks(value).flatMap(({ note }) => note ?? []) },
  trainingUse: () => undefined,
  drafting: {
    toFields: ({ field, labels, maxItems }) => ({
      marked: field ?? '',
      options: joinLabels(labels, '\n'),
      mostMarks: String(maxItems ?? ''),
    }),
    startFields: () => ({}),
    buildSchema({ marked, options, mostMarks }) {
      const [path, most] = [marked.trim(), mostMarks.trim()];
      const labels = options.split('\n').flatMap((line) => line.trim() || []);
      const repeated = labels.find((line, at) => labels.indexOf(line) !== at);
      if (repeated) return refuseField('options', `“${repeated}” is listed twice.`);
      if (!/^((inputs?|output|attributes|summary)(\..+)?)?$/.test(path))
        return refuseField('marked', 'Enter a field of the call, such as output or inputs.messages.');
      if (!/^([1-9]\d{0,3})?$/.test(most)) return refuseField('mostMarks', 'Enter a whole number above 0.');
      return { schema: buildMarksSchema(path || true, labels, most === '' ? undefined : Number(most)) };
    },
  },
};

/** Null stands for no label. */
export function formatLabel({ labels }: MarksQuestion, label: Json): string {
  if (label !== null) return formatOption(labels, label);
  return labels.length > 0 ? 'No label' : 'Marked';
}

function formatMark(question: MarksQuestion, { path, words, label, note }: Mark): string {
  const place = words ? `“${words.text}”` : `all of ${path}`;
  return `${label === undefined ? '' : `${formatLabel(question, label)}: `}${place}${note ? ` (${note})` : ''}`;
}

/** Other tools leave out what follows from the rest: the path where there is one text, and the end. */
function completeImportedMark({ field, labels }: MarksQuestion, entry: Json): Json {
  if (!isJsonObject(entry)) return entry;
  // A table's columns give every mark every key, with null for those that it lacks.
  const given = Object.fromEntries(Object.entries(entry).filter(([, value]) => value !== null));
  const { text, label } = given;
  const start = toNumber(given.start);
  return {
    ...(field !== undefined && typeof text === 'string' && { path: field }),
    ...given,
    ...(!('end' in given) && start !== undefined && typeof text === 'string' && { end: start + countCodePoints(text) }),
    ...(label !== undefined && { label: readOptionCell(labels, label) ?? label }),
  };
}
