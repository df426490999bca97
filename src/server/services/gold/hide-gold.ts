// In a queue with gold, an annotator learns only of their own work on an item. Anything more would show that a gold item
// was finished before they met it.
import { managesProject } from '../../../domain/accounts/roles.ts';
import type { Item, Work } from '../../../domain/queues/item.ts';
import type { Queue } from '../../../domain/queues/queue.ts';
import type { Context } from '../context.ts';

export function mustHideGold({ user }: Context, queue: Queue): boolean {
  return queue.has_gold && !managesProject(user, queue.project_id);
}

/** `ownState` is the state of the caller's record on the item, if they have one. */
export function hideGoldInItem(
  context: Context,
  queue: Queue,
  item: Item,
  ownState: Work['annotation_state'] | undefined,
): Item {
  if (!mustHideGold(context, queue)) return item;
  return {
    ...item,
    annotation_state: ownState ?? 'unstarted',
    annotator_user_id: ownState ? context.user.id : null,
    // In the order of adding, gold would be the item whose number is out of line.
    position_in_queue: queue.order === 'added' ? null : item.position_in_queue,
  };
}

/** An answer to a gold item takes no slot, but its author is told that it counts. */
export function hideGoldInWork(work: Work): Work {
  return { ...work, counted: work.annotation_state === 'completed' };
}
