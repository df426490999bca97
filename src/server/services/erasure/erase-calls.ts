import type { eraseCalls as route } from '../../../domain/contract/calls.ts';
import type { ParsedRequestOf, ResponseOf } from '../../../domain/contract/route.ts';
import { limits } from '../../../domain/limits.ts';
import { Refusal } from '../../../domain/refusal.ts';
import type { Context } from '../context.ts';
import { forgetTagsInUse } from '../notes/tags-in-use.ts';
import { planErasure } from './plan-erasure.ts';
import { removeSavedRows } from './saved-rows.ts';
import { wipeDisk } from './wipe.ts';

const MAX_COPIES_REPORTED = 100;

function checkCount(callIds: string[]): void {
  if (callIds.length <= limits.callsDeletedAtOnce) return;
  throw new Refusal(413, `At most ${limits.callsDeletedAtOnce} calls can be deleted or erased at once.`);
}

/** Returns the number of calls and descendants. As in Weave, unknown ids are counted too. */
export async function deleteCalls(context: Context, projectId: string, callIds: string[]): Promise<number> {
  checkCount(callIds);
  const { erasure } = context.store;
  const family = await erasure.findWithDescendants(projectId, callIds, { deletedToo: false });
  if (family.length > 0) {
    await erasure.deleteCalls(projectId, family, context.now());
    await wipeDisk(context);
  }
  return new Set([...callIds, ...family]).size;
}

export async function eraseCalls(
  context: Context,
  { project_id: projectId, call_ids: callIds, dry_run: dryRun }: ParsedRequestOf<typeof route>,
): Promise<ResponseOf<typeof route>> {
  checkCount(callIds);
  const plan = await planErasure(context, projectId, callIds);
  const report = { removed: plan.counts, remaining: plan.remaining.slice(0, MAX_COPIES_REPORTED) };
  if (dryRun) return { ...report, wiped: false };

  // The calls are erased last. Everything else is found through them, so an interrupted erase can be repeated.
  const { erasure, objects } = context.store;
  await removeSavedRows(context, projectId, plan.savedRows);
  if (plan.files.length > 0) await erasure.removeContents(projectId, 'file', plan.files);
  for (const { object_id, digest } of plan.fileObjects)
    await objects.delete(projectId, object_id, [digest], context.now());
  await erasure.eraseCalls(projectId, plan.callIds, context.now());
  forgetTagsInUse(context.store);
  context.log.info({ project: projectId, by: context.user.id, calls: plan.counts.calls }, 'calls erased');
  return { ...report, wiped: await wipeDisk(context) };
}
