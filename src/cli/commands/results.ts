import { type Command, InvalidArgumentError, Option } from 'commander';
import { stringifyJson } from '../../domain/json/json-text.ts';
import { textToDouble } from '../../domain/query/as-text.ts';
import { type Counting, counting } from '../../domain/results/distribution.ts';
import { modelSource } from '../../domain/results/model-source.ts';
import { fullReport } from '../../server/services/results/full-report.ts';
import { addMapped, type MapFlag } from '../options/label-options.ts';
import { projectOption } from '../options/project-option.ts';
import { storeCommand, type StoreOptions, withStore } from '../options/store-options.ts';

interface ResultsOptions extends StoreOptions {
  project: string;
  queue: string;
  count: Counting;
  split?: string;
  modelPath?: string[];
  byFieldName?: boolean;
  judge?: string;
  map?: MapFlag[];
  threshold?: number;
}

export function resultsCommand(): Command {
  return storeCommand('results')
    .addOption(projectOption())
    .requiredOption('--queue <id>', 'the queue')
    .addOption(
      new Option('--count <what>', 'every answer, or final values').choices(counting.options).default('answers'),
    )
    .option('--split <path>', 'split the answers by a path of the calls, such as inputs.model')
    .option(
      '--model-path <path>',
      "where calls name a candidate's model; give it for A, then for B, and so on (default: guessed)",
      (path: string, earlier: string[] | undefined) => [...(earlier ?? []), path],
    )
    .addOption(new Option('--by-field-name', "each candidate's field is named after its model").conflicts('modelPath'))
    .option('--judge <path>', "where calls have the judge's scores (default: those of the queue's only judge)")
    .option('--map <scorer:value=answer>', "read a judge's value as this answer; may be repeated", addMapped)
    .option('--threshold <number>', "read a judge's numbers from this up as a yes", parseThreshold)
    .action(writeResults);
}

function parseThreshold(text: string): number {
  const number = textToDouble(text);
  if (number === null) throw new InvalidArgumentError('A threshold is a number.');
  return number;
}

function writeResults({
  project,
  queue,
  count,
  split,
  modelPath,
  byFieldName,
  ...options
}: ResultsOptions): Promise<void> {
  const source = modelSource.safeParse({ model_paths: modelPath, by_field_name: byFieldName }).data;
  if (!source) throw new Error('Give --model-path once for each of two to nine candidates.');
  return withStore(options, async (context) => {
    const request = { project_id: project, queue_id: queue, counting: count, split };
    const judge = { path: options.judge, mapping: options.map ?? [], threshold: options.threshold };
    console.log(stringifyJson(await fullReport(context, request, source, judge)));
  });
}
