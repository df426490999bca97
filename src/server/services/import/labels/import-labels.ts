import type { ImportReport } from '../../../../domain/contract/imports.ts';
import { getErrorMessage, Refusal } from '../../../../domain/refusal.ts';
import type { Context } from '../../context.ts';
import { getActiveQueue } from '../../queues/queues.ts';
import { resolveScorers } from '../../queues/scorers.ts';
import type { ImportPlan } from '../plan-import.ts';
import { storeRows } from '../store-rows.ts';
import type { LabelJob } from './label-job.ts';
import { type ReadLabels, readLabels } from './read-labels.ts';
import { findSlotsNeeded } from './slots-needed.ts';
import { storeLabels } from './store-labels.ts';

/** Checks every label, then stores the calls unless a key names existing ones, and then the labels. */
export async function importLabels(
  context: Context,
  given: Omit<LabelJob, 'queue' | 'scorers'>,
): Promise<ImportReport> {
  const { file, plan, options, labels, watcher } = given;
  const queue = await getActiveQueue(context, { project_id: options.project_id, queue_id: labels.queue_id });
  const job = { ...given, queue, scorers: await resolveScorers(context, queue.project_id, queue) };
  const { book, callIds, broken, key_path } = await readLabels(context, job);
  const slots = await findSlotsNeeded(context, queue, book, labels.extras);
  const report =
    key_path === null
      ? await storeRows(context, file, withIds(plan, callIds), options, watcher)
      : {
          ...file.reading,
          source: plan.source,
          mapping: null,
          broken,
          empty: null,
          added: 0,
          duplicates: 0,
          op_name: null,
        };
  try {
    return { ...report, labels: { ...(await storeLabels(context, job, book, slots)), key_path } };
  } catch (error) {
    if (!(error instanceof Refusal)) context.log.error({ err: error }, 'storing labels failed');
    const status = error instanceof Refusal ? error.status : 500;
    throw new Refusal(status, `Not all labels were stored: ${getErrorMessage(error)}`, { partly_stored: true });
  }
}

/** Gives each row's call the id that was found for it. Of the rows that share one, the first makes the call. */
function withIds(plan: ImportPlan, callIds: ReadLabels['callIds']): ImportPlan {
  const made = new Set<string>();
  let at = 0;
  const toCalls: ImportPlan['toCalls'] = (row) => {
    const id = callIds[at++];
    if (id === undefined) return plan.toCalls(row);
    if (made.has(id)) return [];
    made.add(id);
    return plan
      .toCalls(row)
      .map((call) =>
        'error' in call ? call : { start: { ...call.start, id, trace_id: id }, end: call.end && { ...call.end, id } },
      );
  };
  return { ...plan, toCalls: toCalls };
}
