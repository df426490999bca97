import type { exportQueue as route, previewTraining as previewRoute } from '../../../domain/contract/exports.ts';
import type { ParsedRequestOf, ResponseOf } from '../../../domain/contract/route.ts';
import type { JsonObject } from '../../../domain/json/json.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { sheetScorers } from '../../../domain/results/sheet.ts';
import { writeJsonl } from '../../formats/json/write-jsonl.ts';
import type { Context } from '../context.ts';
import { getQueueIncludingDeleted } from '../queues/queues.ts';
import { resolveScorers } from '../queues/scorers.ts';
import { loadAnswerColumns } from './answer-columns.ts';
import { streamAnswerRows } from './answer-rows.ts';
import { type ExportFile, exportFile, writeTable } from './export-file.ts';
import { finalColumns, streamFinalRows } from './final-rows.ts';
import { loadTrainingRows } from './training-rows.ts';

export async function exportQueue(context: Context, request: ParsedRequestOf<typeof route>): Promise<ExportFile> {
  const { rows: kind, format } = request;
  const queue = await getQueueIncludingDeleted(context, request);
  const file = (chunks: ExportFile['chunks']): ExportFile => exportFile(`${queue.name}-${kind}`, format, chunks);
  if (kind === 'answers') {
    const rows = streamAnswerRows(context, queue);
    return file(
      format === 'jsonl' ? writeJsonl(rows) : writeTable(format, rows, await loadAnswerColumns(context, queue)),
    );
  }
  if (kind !== 'final') {
    if (format !== 'jsonl') throw new Refusal(400, 'Training examples are written only as JSONL.');
    const { rows, summary } = await loadTrainingRows(context, queue, kind, request.scorer);
    return { ...file(writeJsonl(rows)), summary };
  }
  const scorers = sheetScorers(await resolveScorers(context, queue.project_id, queue));
  const rows = streamFinalRows(context, queue, scorers);
  return file(
    format === 'jsonl' ? writeJsonl(rows) : writeTable(format, rows, finalColumns(scorers.map((one) => one.object_id))),
  );
}

/** A download cannot say what it left out, so the app asks first. */
export async function previewTraining(
  context: Context,
  request: ParsedRequestOf<typeof previewRoute>,
): Promise<ResponseOf<typeof previewRoute>> {
  const { rows, summary } = await loadTrainingRows(
    context,
    await getQueueIncludingDeleted(context, request),
    request.rows,
    request.scorer,
  );
  let first: JsonObject | undefined;
  for await (const [example] of rows) first ??= example;
  return { ...summary(), first: first ?? null };
}
