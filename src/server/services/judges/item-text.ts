import { shownFields } from '../../../domain/calls/paths.ts';
import { formatCallAsText } from '../../../domain/judges/call-text.ts';
import type { Queue } from '../../../domain/queues/queue.ts';
import { expandRefsToFields } from '../calls/expand-refs.ts';
import { withTraceConversations } from '../calls/trace-conversations.ts';
import type { Context } from '../context.ts';
import { resolveShownCall } from '../items/shown-calls.ts';
import { loadEarlierTurns, type ShownItem } from '../threads/earlier-turns.ts';

/** Returns the item's display fields as an annotator reads them, or undefined if its call is gone. */
export async function loadItemText(context: Context, queue: Queue, item: ShownItem): Promise<string | undefined> {
  const logged = await context.store.calls.read(item.project_id, [item.call_id]);
  const [call] = await withTraceConversations(context, item.project_id, logged);
  if (!call) return undefined;
  const fields = shownFields(item.display_fields);
  const shown = await resolveShownCall(context, await expandRefsToFields(context, call, fields), fields);
  return formatCallAsText(shown, (await loadEarlierTurns(context, queue, [item]))(item)?.calls);
}
