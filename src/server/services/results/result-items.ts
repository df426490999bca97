import { shownFields } from '../../../domain/calls/paths.ts';
import type { queryResultItems } from '../../../domain/contract/results.ts';
import type { ParsedRequestOf, ResponseOf } from '../../../domain/contract/route.ts';
import { getSelectionPath, selectItems } from '../../../domain/results/selection.ts';
import { findRuling } from '../../../domain/results/sheet.ts';
import { loadPeople } from '../accounts/people.ts';
import { buildPreviews } from '../calls/call-grid.ts';
import type { Context } from '../context.ts';
import { loadItemCalls } from '../items/item-details.ts';
import { loadJudgedItems } from '../judges/fair-labels.ts';
import { getActiveQueue } from '../queues/queues.ts';
import { loadCallTexts } from './call-texts.ts';
import { readSheet } from './read-sheet.ts';

export async function readResultItems(
  context: Context,
  { selection, offset, limit, ...key }: ParsedRequestOf<typeof queryResultItems>,
): Promise<ResponseOf<typeof queryResultItems>> {
  const queue = await getActiveQueue(context, key);
  const only = 'scorer_ref' in selection ? selection.scorer_ref : undefined;
  const sheet = await readSheet(context, queue, only === undefined ? undefined : [only]);
  const path = getSelectionPath(selection);
  const judged = 'path' in selection ? await loadJudgedItems(context, queue, sheet.items, selection.path) : undefined;
  const texts = judged?.texts ?? (path ? await loadCallTexts(context, queue, path) : new Map<string, string>());
  const selected = selectItems({ ...sheet, items: judged?.items ?? sheet.items }, selection, texts);
  const page = selected.slice(offset, offset + limit);

  const items = await context.store.items.readForCalls(
    queue.project_id,
    [queue.id],
    page.map((item) => item.call_id),
  );
  const getCall = await loadItemCalls(context, queue, items);
  const getPerson = await loadPeople(
    context,
    page.flatMap(({ work }) => work.map((one) => one.annotator_id)),
  );
  const rows = page.map((entry) => {
    const item = items.find(({ id }) => id === entry.id);
    const call = item && getCall(item);
    return {
      id: entry.id,
      position: entry.position,
      previews: call ? buildPreviews(call, shownFields(item.display_fields)) : {},
      scorers: sheet.scorers.map(({ ref }) => ({
        scorer_ref: ref,
        answers: entry.work
          .flatMap(({ counted, annotator_id: id, answers: { [ref]: value } }) =>
            counted && value !== undefined ? [{ annotator: getPerson(id), value }] : [],
          )
          .sort((a, b) => a.annotator.name.localeCompare(b.annotator.name)),
        ruling: findRuling(entry, ref)?.value,
      })),
      judge: 'path' in selection ? (texts.get(entry.call_id) ?? null) : null,
    };
  });
  return { total: selected.length, rows };
}
