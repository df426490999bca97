import type { SlotChange } from '../../../../domain/queues/slot-change.ts';
import { pluralize } from '../../../ui/format.ts';

export function describeSlotChange(from: number, to: number, change: SlotChange): string {
  const { extras_counted, items_reopened, items_finished, items_with_surplus, answers_wanted } = change;
  const sentences = [
    `You are ${to > from ? 'raising' : 'lowering'} the annotators per item from ${from} to ${to}.`,
    extras_counted > 0 && `${pluralize(extras_counted, 'extra answer')} will count.`,
    items_reopened > 0 && `${pluralize(items_reopened, 'done item')} will reopen.`,
    items_finished > 0 && `${pluralize(items_finished, 'more item')} will be done.`,
    items_with_surplus > 0 &&
      `${pluralize(items_with_surplus, 'item has', 'items have')} more than ${pluralize(to, 'answer')}, and all of those will still count.`,
    to < from && 'No answer is thrown away.',
    `The queue will need ${answers_wanted === 0 ? 'no more answers' : pluralize(answers_wanted, 'more answer')}.`,
  ];
  return sentences.filter(Boolean).join(' ');
}
