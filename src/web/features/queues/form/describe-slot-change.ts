import type { SlotSettings } from '../../../../domain/queues/item-slots.ts';
import type { SlotChange } from '../../../../domain/queues/slot-change.ts';
import { pluralize } from '../../../ui/format.ts';

export function describeShare(share: number): string {
  return share === 1 ? 'every item' : `${Number((share * 100).toPrecision(3))}% of the items`;
}

export function describeSlotChange(before: SlotSettings, after: SlotSettings, change: SlotChange): string {
  const [from, to] = [before.annotators_per_item, after.annotators_per_item];
  const isUniform = after.overlap_share === 1 && !after.tie_break;
  const { extras_counted, items_reopened, items_finished, items_with_surplus, answers_wanted } = change;
  const sentences = [
    to !== from && `You are ${to > from ? 'raising' : 'lowering'} the annotators per item from ${from} to ${to}.`,
    extras_counted > 0 && `${pluralize(extras_counted, 'extra answer')} will count.`,
    items_reopened > 0 && `${pluralize(items_reopened, 'done item')} will reopen.`,
    items_finished > 0 && `${pluralize(items_finished, 'more item')} will be done.`,
    items_with_surplus > 0 &&
      `${pluralize(items_with_surplus, 'item has', 'items have')} more than ${isUniform ? pluralize(to, 'answer') : 'the answers needed'}, and all of those will still count.`,
    (to < from || after.overlap_share < before.overlap_share) && 'No answer is thrown away.',
    `The queue will need ${answers_wanted === 0 ? 'no more answers' : pluralize(answers_wanted, 'more answer')}.`,
  ];
  return sentences.filter(Boolean).join(' ');
}
