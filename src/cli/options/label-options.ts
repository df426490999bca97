import { InvalidArgumentError, Option } from 'commander';
import { extrasPolicies, type LabelOptions, type ValueMapping } from '../../domain/imports/label-options.ts';

export type MapFlag = ValueMapping[number] & { scorer: string };

export interface LabelFlags {
  queue?: string;
  answer?: LabelOptions['answers'];
  map?: MapFlag[];
  annotatorColumn?: string;
  judge?: LabelOptions['judges'];
  key?: string;
  keyPath?: string;
  extras?: LabelOptions['extras'];
}

export function labelFlags(): Option[] {
  return [
    new Option('--queue <id>', 'the queue that takes the labels and their calls'),
    new Option(
      '--answer <column=scorer[:annotator]>',
      'a column of answers; the annotator is named after the column unless you name one; may be repeated',
    ).argParser(addAnswer),
    new Option(
      '--map <scorer:value=answer>',
      "read a value in that scorer's columns as this answer, or as none if it is empty; may be repeated",
    ).argParser(addMapped),
    new Option(
      '--annotator-column <column>',
      'where there is a row for each rating, the column that names its annotator',
    ),
    new Option('--judge <column=name>', "a column of a judge's scores; may be repeated").argParser(addJudge),
    new Option('--key <column>', "make no calls, but label those that have this column's value"),
    new Option('--key-path <path>', "where the calls have that value (default: found by the column's name)"),
    new Option('--extras <what>', 'if items get more annotators than the queue asks for').choices(extrasPolicies),
  ].map((option) => option.helpGroup('Existing labels:'));
}

function addAnswer(text: string, earlier: LabelOptions['answers'] = []): LabelOptions['answers'] {
  const [, column, scorer, annotator] = /^(.+)=([^:]+)(?::(.+))?$/s.exec(text) ?? [];
  if (column && scorer) return [...earlier, { column, scorer, annotator }];
  throw new InvalidArgumentError('Write COLUMN=SCORER or COLUMN=SCORER:ANNOTATOR.');
}

export function addMapped(text: string, earlier: MapFlag[] = []): MapFlag[] {
  const [, scorer, from, to = ''] = /^([^:]+):(.+)=(.*)$/s.exec(text) ?? [];
  if (scorer && from) return [...earlier, { scorer, from, to: to === '' ? null : to }];
  throw new InvalidArgumentError('Write SCORER:VALUE=ANSWER.');
}

function addJudge(text: string, earlier: LabelOptions['judges'] = []): LabelOptions['judges'] {
  const [, column, name] = /^(.+)=(.+)$/s.exec(text) ?? [];
  if (column && name) return [...earlier, { column, name }];
  throw new InvalidArgumentError('Write COLUMN=NAME.');
}

export function parseLabelOptions({
  queue,
  answer,
  map = [],
  annotatorColumn,
  judge,
  key,
  keyPath,
  extras,
}: LabelFlags): LabelOptions | undefined {
  if (keyPath !== undefined && key === undefined) throw new Error('--key-path needs --key.');
  const stray = map.find(({ scorer }) => !answer?.some((one) => one.scorer === scorer));
  if (stray) throw new Error(`--map names the scorer "${stray.scorer}", but no --answer does.`);
  if (queue === undefined) {
    if (answer ?? annotatorColumn ?? judge ?? key ?? extras) throw new Error('Labels need --queue.');
    return undefined;
  }
  const answers = (answer ?? []).map((one) => ({
    ...one,
    annotator: one.annotator ?? (annotatorColumn === undefined ? one.column : undefined),
    mapping: map.filter(({ scorer }) => scorer === one.scorer),
  }));
  return {
    queue_id: queue,
    answers,
    annotator_column: annotatorColumn,
    judges: judge ?? [],
    key_column: key,
    key_path: keyPath,
    extras,
  };
}
