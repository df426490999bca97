import type { ImportOptions } from '../../../../domain/contract/imports.ts';
import type { LabelOptions } from '../../../../domain/imports/label-options.ts';
import type { Queue, QueueScorer } from '../../../../domain/queues/queue.ts';
import type { RowFile } from '../../../formats/rows.ts';
import type { ImportPlan } from '../plan-import.ts';
import type { ImportWatcher } from '../store-rows.ts';

/** One file, and the queue that its labels go into. */
export interface LabelJob {
  file: RowFile;
  plan: ImportPlan;
  options: ImportOptions;
  labels: LabelOptions;
  watcher: ImportWatcher;
  queue: Queue;
  scorers: QueueScorer[];
}
