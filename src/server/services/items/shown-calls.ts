// Loads calls as the viewer reads them, so that a path into one means the same on the server and in the browser.
import type { Call } from '../../../domain/calls/call.ts';
import { JSON_COLUMNS, shownFields } from '../../../domain/calls/paths.ts';
import type { ShownCall } from '../../../domain/questions/kinds/question-kind.ts';
import type { Item } from '../../../domain/queues/item.ts';
import type { Queue } from '../../../domain/queues/queue.ts';
import { followRefs, type ResolvedRef, shownRefs, withRefsResolved } from '../../../domain/reading/resolved-refs.ts';
import { parseObjectRef } from '../../../domain/refs.ts';
import type { Context } from '../context.ts';
import { createRefReader } from '../objects/ref-reader.ts';
import { loadItemCalls } from './item-details.ts';

/** Resolves the refs in these fields of a call. Without fields, all of the call counts as shown. */
export async function resolveShownCall(context: Context, call: Call, fields = JSON_COLUMNS): Promise<ShownCall> {
  const refs = shownRefs(call, fields);
  if (refs.length === 0) return { call, fields };
  const read = createRefReader(context, call.project_id);
  const resolve = async (text: string): Promise<ResolvedRef> => {
    const ref = parseObjectRef(text);
    const value = ref && (await read(ref));
    return value === undefined || value === null ? { problem: 'It cannot be read.' } : { value };
  };
  const readings = await followRefs(refs, (wanted) => Promise.all(wanted.map(resolve)));
  return { call: withRefsResolved(call, readings), fields };
}

/** Returns the items' calls as the caller may see them, by call id. A call that they cannot see is left out. */
export async function loadShownCalls(context: Context, queue: Queue, items: Item[]): Promise<Map<string, ShownCall>> {
  const findCall = await loadItemCalls(context, queue, items);
  const shown = new Map<string, ShownCall>();
  for (const item of items) {
    const call = findCall(item);
    if (call) shown.set(item.call_id, await resolveShownCall(context, call, shownFields(item.display_fields)));
  }
  return shown;
}
