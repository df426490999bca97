import type { Call } from '../../../domain/calls/call.ts';
import { ancestorPaths, joinPath, shownFields } from '../../../domain/calls/paths.ts';
import { pickCallFields } from '../../../domain/calls/pick-call-fields.ts';
import { withoutScores } from '../../../domain/calls/without-scores.ts';
import { stringifyJson } from '../../../domain/json/json-text.ts';
import type { Item } from '../../../domain/queues/item.ts';
import type { Queue } from '../../../domain/queues/queue.ts';
import type { EarlierTurns } from '../../../domain/threads/thread.ts';
import { findEarlierTurns } from '../../../domain/threads/turns.ts';
import { splitIntoChunks } from '../../store/chunks.ts';
import { holdsScores } from '../access/annotator-visibility.ts';
import { expandCall } from '../calls/expand-refs.ts';
import { withTraceConversations } from '../calls/trace-conversations.ts';
import type { Context } from '../context.ts';
import { createRefReader } from '../objects/ref-reader.ts';
import { withoutJudges } from './without-judges.ts';

export type ShownItem = Pick<Item, 'id' | 'project_id' | 'call_id' | 'display_fields' | 'deleted_at'>;

/** Each turn may repeat the whole history, so the oldest are left out once an item's turns hold this much. */
const MOST_CHARACTERS = 2_000_000;
const TURNS_PER_READ = 25;

/**
 * Loads the turns before each item, if the queue shows them. They are the same for everybody: only the item's display
 * fields, and no judge's call or score.
 */
export async function loadEarlierTurns(
  context: Context,
  queue: Queue,
  items: ShownItem[],
): Promise<(item: ShownItem) => EarlierTurns | undefined> {
  const { project_id } = queue;
  const shown = queue.show_thread ? items.filter((item) => !item.deleted_at) : [];
  if (shown.length === 0) return () => undefined;
  const calls = await context.store.calls.read(
    project_id,
    shown.map((item) => item.call_id),
  );
  const thread_ids = calls.flatMap((call) => (call.thread_id?.length ? call.thread_id : []));
  if (thread_ids.length === 0) return () => undefined;
  const found = await context.store.threads.findPositions({ project_id, filter: { thread_ids } });
  const positions = await withoutJudges(context, project_id, found);
  const turnsByItem = new Map<string, EarlierTurns>();
  for (const item of shown) {
    const call = calls.find(({ id }) => id === item.call_id);
    const thread = positions.filter((position) => position.thread_id === call?.thread_id);
    const ids = call ? findEarlierTurns(call, thread).map(({ id }) => id) : [];
    if (ids.length > 0) turnsByItem.set(item.id, await readTurns(context, item, ids));
  }
  return (item) => turnsByItem.get(item.id);
}

async function readTurns(context: Context, item: ShownItem, ids: string[]): Promise<EarlierTurns> {
  const fields = shownFields(item.display_fields);
  const readRef = createRefReader(context, item.project_id);
  const calls: Call[] = [];
  let characters = 0;
  for (const some of splitIntoChunks(ids.toReversed(), TURNS_PER_READ)) {
    const logged = await context.store.calls.read(item.project_id, some);
    for (const call of await withTraceConversations(context, item.project_id, logged)) {
      if (characters > MOST_CHARACTERS) return { calls, omitted: ids.indexOf(call.id) + 1 };
      if (holdsScores(call)) continue;
      const inputs = Object.keys(call.inputs).map((key) => joinPath(['inputs', key]));
      const expanded = await expandCall(call, [...ancestorPaths(fields), ...fields, ...inputs], readRef);
      const turn = pickCallFields(withoutScores(expanded, []), fields);
      characters += stringifyJson(turn).length;
      calls.unshift(turn);
    }
  }
  return { calls, omitted: 0 };
}
