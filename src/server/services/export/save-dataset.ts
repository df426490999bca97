import type { saveDataset as route } from '../../../domain/contract/exports.ts';
import type { ParsedRequestOf, ResponseOf } from '../../../domain/contract/route.ts';
import { objectRef, tableRef } from '../../../domain/refs.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { sheetScorers } from '../../../domain/results/sheet.ts';
import type { Content } from '../../store/interfaces/content-store.ts';
import { nameTakenByClass } from '../../store/refusals.ts';
import type { Context } from '../context.ts';
import { saveObject } from '../objects/objects.ts';
import { getQueueIncludingDeleted } from '../queues/queues.ts';
import { resolveScorers } from '../queues/scorers.ts';
import { rowContent, saveTable } from '../objects/tables.ts';
import { streamFinalRows } from './final-rows.ts';

const CLASS = 'Dataset';

/** Each write is one transaction, for which annotators wait. */
const BYTES_AT_ONCE = 512 * 1024;

/** Rows are known by their digests, so saving the same final values again makes no new version. */
export async function saveDataset(
  context: Context,
  { name, ...key }: ParsedRequestOf<typeof route>,
): Promise<ResponseOf<typeof route>> {
  const { project_id } = key;
  const queue = await getQueueIncludingDeleted(context, key);
  // The store would refuse too, but only after every row has been written.
  const rival = await context.store.objects.read({ projectId: project_id, objectId: name, version: 'latest' });
  if (rival?.kind === 'object' && !rival.deleted_at && rival.base_object_class !== CLASS) {
    throw nameTakenByClass(name, rival.base_object_class);
  }

  const scorers = sheetScorers(await resolveScorers(context, project_id, queue));
  const digests: string[] = [];
  let unresolved = 0;
  let waiting: Content[] = [];
  let bytes = 0;
  for await (const rows of streamFinalRows(context, queue, scorers)) {
    for (const row of rows) {
      const content = rowContent(row);
      digests.push(content.digest);
      waiting.push(content);
      bytes += content.bytes.length;
      if (Object.values(row.sources).includes('unresolved')) unresolved++;
    }
    if (bytes < BYTES_AT_ONCE) continue;
    await context.store.contents.put(project_id, waiting, context.now());
    [waiting, bytes] = [[], 0];
  }
  if (digests.length === 0) throw new Refusal(409, 'No item has been answered yet, and a dataset cannot be empty.');

  const val = {
    _type: CLASS,
    name,
    description: `The final values of the queue "${queue.name}"`,
    rows: tableRef(project_id, await saveTable(context, key, digests, waiting)),
    _class_name: CLASS,
    _bases: ['Object', 'BaseModel'],
  };
  const { digest } = await saveObject(context, { project_id, object_id: name, val });
  return { ref: objectRef(project_id, name, digest), rows: digests.length, unresolved };
}
