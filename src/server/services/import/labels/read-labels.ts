import { valueAt } from '../../../../domain/calls/paths.ts';
import type { BrokenRows } from '../../../../domain/contract/imports.ts';
import { toImportedOpName } from '../../../../domain/imports/split-row.ts';
import { asText } from '../../../../domain/query/as-text.ts';
import type { Context } from '../../context.ts';
import { findColumns } from '../map-columns.ts';
import { brokenRowsRefusal, emptyFileRefusal, convertRowsToCalls } from '../row-calls.ts';
import { noteUnaskedLabels } from './check-asked.ts';
import { LabelChecker } from './check-labels.ts';
import { LabelCollection } from './labels-by-call.ts';
import type { LabelJob } from './label-job.ts';
import { createLabelReader } from './label-reader.ts';
import { ContentMatcher } from './match-by-content.ts';
import { type KeyedRow, matchByKey } from './match-by-key.ts';

export interface ReadLabels {
  book: LabelCollection;
  /** Each row's call, in order. */
  callIds: (string | undefined)[];
  broken: BrokenRows;
  key_path: string | null;
}

/** Reads every label and finds its call. It stores nothing, and refuses a file whose labels do not all fit. */
export async function readLabels(
  context: Context,
  { file, plan, options, labels, watcher, queue, scorers }: LabelJob,
): Promise<ReadLabels> {
  if (plan.columns.length === 0 && !plan.hasBrokenRows) throw emptyFileRefusal(file.reading);
  const labelsIn = createLabelReader(labels, scorers, plan.columns);
  const [keyColumn] = findColumns(plan.columns, [labels.key_column ?? []].flat());
  const matcher =
    keyColumn === undefined && (await ContentMatcher.of(context, queue.project_id, toImportedOpName(options)));
  const read: ReadLabels = {
    book: new LabelCollection(),
    callIds: [],
    broken: { count: 0, first: [] },
    key_path: null,
  };
  const { book, callIds, broken } = read;
  const checker = new LabelChecker(context, queue.project_id, scorers, book);
  const keyed: KeyedRow[] = [];
  const rows = file.rows((share) => watcher.onProgress?.({ stage: 'checking', share: (1 + share) / 2 }));
  for await (const { line, fields, calls } of convertRowsToCalls(rows, plan, broken)) {
    const found = labelsIn(fields, (...fault) => book.noteFault(line, ...fault));
    const [call] = calls;
    if (keyColumn !== undefined) {
      if (found.length > 0) keyed.push({ line, key: asText(valueAt(fields, [keyColumn])).trim(), labels: found });
    } else if (matcher && call) {
      const id =
        labels.annotator_column === undefined
          ? matcher.own(call)
          : matcher.shared(call, (one) => !book.repeats(one, found));
      await checker.checkRow(call, line, found);
      book.add(id, line, found);
      callIds.push(id);
    } else callIds.push(undefined);
  }
  if (broken.count > 0 && !options.skip_broken) throw brokenRowsRefusal(broken);
  if (keyColumn !== undefined && keyed.length > 0) {
    read.key_path = await matchByKey(context, queue, { column: keyColumn, path: labels.key_path }, keyed, book);
    await checker.checkStoredCalls();
  }
  await noteUnaskedLabels(context, { queue, scorers }, book);
  book.check();
  return read;
}
