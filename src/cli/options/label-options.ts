import { InvalidArgumentError, Option } from 'commander';
import { extrasPolicies, type LabelOptions } from '../../domain/imports/label-options.ts';

export interface LabelFlags {
  queue?: string;
  answer?: LabelOptions['answers'];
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
      "a column of answers, by default the annotator's of that name; may be repeated",
    ).argParser(addAnswer),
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

function addJudge(text: string, earlier: LabelOptions['judges'] = []): LabelOptions['judges'] {
  const [, column, name] = /^(.+)=(.+)$/s.exec(text) ?? [];
  if (column && name) return [...earlier, { column, name }];
  throw new InvalidArgumentError('Write COLUMN=NAME.');
}

export function parseLabelOptions({
  queue,
  answer,
  annotatorColumn,
  judge,
  key,
  keyPath,
  extras,
}: LabelFlags): LabelOptions | undefined {
  if (keyPath !== undefined && key === undefined) throw new Error('--key-path needs --key.');
  if (queue === undefined) {
    if (answer ?? annotatorColumn ?? judge ?? key ?? extras) throw new Error('Labels need --queue.');
    return undefined;
  }
  const answers = (answer ?? []).map((one) => ({
    ...one,
    annotator: one.annotator ?? (annotatorColumn === undefined ? one.column : undefined),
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
