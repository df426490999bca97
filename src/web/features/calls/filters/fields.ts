// The fields by which calls can be filtered and shown, with their labels.
import type { FoundPath } from '../../../../domain/calls/found-paths.ts';
import type { Score } from '../../../../domain/feedback/scores.ts';
import { toNumber } from '../../../../domain/json/json.ts';
import { textToDouble } from '../../../../domain/query/as-text.ts';
import { parseFeedbackPath } from '../../../../domain/query/feedback-path.ts';
import { getKind, type Question, parseQuestion } from '../../../../domain/questions/question.ts';
import { type Queue, type QueueScorer, scorerName } from '../../../../domain/queues/queue.ts';
import { LATENCY, NAME, QUEUE } from './call-paths.ts';
import type { Scalar } from './condition.ts';

export interface FilterField {
  path: string;
  label: string;
  /** The text beside the label in a list: the kind of score, or an example value. */
  hint?: string;
  type: 'string' | 'number' | 'boolean' | 'array' | 'object' | 'queue' | 'unknown';
  /** The values that the field is known to take. */
  options: { value: Scalar; label: string }[];
}

interface FieldSources {
  scores: Score[];
  /** The latest version of each scorer. */
  scorers: QueueScorer[];
  queues: Pick<Queue, 'id' | 'name'>[];
  paths: FoundPath[];
}

const YES_NO = [
  { value: true, label: 'Yes' },
  { value: false, label: 'No' },
];

const OF_EVERY_CALL: FilterField[] = [
  { path: LATENCY, label: 'Took (ms)', type: 'number', options: [] },
  { path: NAME, label: 'Name', type: 'string', options: [] },
  { path: 'exception', label: 'Error message', type: 'string', options: [] },
  { path: 'id', label: 'Call id', type: 'string', options: [] },
  { path: 'trace_id', label: 'Trace id', type: 'string', options: [] },
  { path: 'thread_id', label: 'Thread id', type: 'string', options: [] },
];

export function listFields({ scores, scorers, queues, paths }: FieldSources): FilterField[] {
  const inQueues = queues.map(({ id, name }) => ({ value: id, label: name }));
  return [
    ...scores.map((score) => scoreField(score, scorers)),
    ...(queues.length > 0 ? [{ path: QUEUE, label: 'Queue', type: 'queue' as const, options: inQueues }] : []),
    ...paths.filter(({ path }) => path !== 'exception').map(pathField),
    ...OF_EVERY_CALL,
  ];
}

/** A path that is not listed, because it was typed or its calls are gone, is a field of unknown type. */
export function getFilterField(fields: FilterField[], path: string): FilterField {
  const listed = fields.find((field) => field.path === path);
  if (listed) return listed;
  if (path === QUEUE) return { path, label: 'Queue', type: 'queue', options: [] };
  const feedback = parseFeedbackPath(path);
  const scorer = feedback?.type.replace(/^wandb\.\w+\./, '');
  const label = feedback ? [scorer, ...feedback.segments.slice(2)].join('.') : path;
  return { path, label, type: 'unknown', options: [] };
}

function pathField({ path, type, example }: FoundPath): FilterField {
  // A CSV file's numbers are text, and are worth comparing all the same.
  const unsure = type === 'null' || (type === 'string' && textToDouble(example) !== null);
  const options = type === 'boolean' ? [true, false].map((value) => ({ value, label: String(value) })) : [];
  return { path, label: path, hint: example, type: unsure ? 'unknown' : type, options };
}

function scoreField({ path, by, scorer: objectId, within, type, values }: Score, scorers: QueueScorer[]): FilterField {
  const scorer = by === 'human' ? scorers.find(({ object_id }) => object_id === objectId) : undefined;
  const asked = scorer?.spec && within.length === 0 ? optionsAsked(parseQuestion(scorer.spec.field_schema)) : [];
  // Answers to an earlier version of the scorer may hold other values.
  const others = values.filter((text) => !asked.some(({ value }) => value === text));
  return {
    path,
    label: [scorer ? scorerName(scorer) : objectId, ...within].join('.'),
    hint: by === 'human' ? 'Human score' : 'Judge score',
    type,
    options: type === 'boolean' ? YES_NO : [...asked, ...others.map((value) => ({ value, label: value }))],
  };
}

function optionsAsked(question: Question): FilterField['options'] {
  return getKind(question)
    .listOptions(question)
    .flatMap(({ value: json, label }) => {
      const value = typeof json === 'string' || typeof json === 'boolean' ? json : toNumber(json);
      return value === undefined ? [] : [{ value, label }];
    });
}

export function optionLabel({ options }: FilterField, text: string): string | undefined {
  return options.find(({ value }) => String(value) === text)?.label;
}
