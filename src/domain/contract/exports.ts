import { z } from 'zod';
import { MAX_OBJECT_ID_LENGTH, objectId } from '../base-objects/stored-object.ts';
import { callSelection } from '../calls/call.ts';
import { count, inProject, jsonObject } from '../common-schemas.ts';
import { trainingSummary } from '../training/left-out.ts';
import { trainingKinds } from '../training/training-kinds.ts';
import { inQueue } from './queues.ts';
import { defineRoute } from './route.ts';

export const exportFormat = z.enum(['jsonl', 'csv', 'parquet']);
export type ExportFormat = z.infer<typeof exportFormat>;

export const EXPORT_FORMAT_NAMES: Record<ExportFormat, string> = { jsonl: 'JSONL', csv: 'CSV', parquet: 'Parquet' };

export const exportRows = z.enum(['answers', 'final', ...trainingKinds]);
export type ExportRows = z.infer<typeof exportRows>;

const scorer = z.string().optional().describe('For training examples: its object id, if several would do');

const download = {
  response: z.string(),
  reply: { download: ['application/jsonl', 'text/csv', 'application/vnd.apache.parquet'] },
};

export const exportQueue = defineRoute({
  method: 'GET',
  path: '/annotation_queues/{queue_id}/export',
  summary: "Download a queue's answers, its final values, or training examples",
  access: 'manager',
  request: inQueue.extend({ format: exportFormat.default('jsonl'), rows: exportRows.default('answers'), scorer }),
  ...download,
});

export const previewTraining = defineRoute({
  method: 'GET',
  path: '/annotation_queues/{queue_id}/export/preview',
  summary: 'Count the training examples that an export would hold, and the items that it would leave out',
  access: 'manager',
  request: inQueue.extend({ rows: z.enum(trainingKinds), scorer }),
  response: trainingSummary.extend({ first: jsonObject.nullable() }),
  hook: { name: 'useTrainingPreview', reads: ['items'] },
});

export const saveDataset = defineRoute({
  method: 'POST',
  path: '/annotation_queues/{queue_id}/dataset',
  summary: "Save a queue's final rows as a version of a Dataset",
  access: 'manager',
  request: inQueue.extend({ name: objectId.max(MAX_OBJECT_ID_LENGTH) }),
  response: z.object({ ref: z.string(), rows: count, unresolved: count.describe('Rows with an unresolved scorer') }),
  hook: { name: 'useSaveDataset', writes: ['objects'] },
});

export const exportCalls = defineRoute({
  method: 'GET',
  path: '/calls/export',
  summary: "Download a project's calls, or a selection of them",
  access: 'manager',
  request: inProject.extend({
    format: exportFormat.default('jsonl'),
    selection: callSelection.optional().describe('As JSON: which calls; by default all'),
  }),
  ...download,
});
