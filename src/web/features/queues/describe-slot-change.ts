import type { SlotChange } from '../../../domain/queues/slot-change.ts';
import { counted } from '../../ui/wording.ts';

export function describeSlotChange(from: number, to: number, change: SlotChange): string {
  const { extras_counted, items_reopened, items_finished, items_with_surplus, answers_wanted } = change;
  const sentences = [
    `You are ${to > from ? 'raising' : 'lowering'} the annotators per item from ${from} to ${to}.`,
    extras_counted > 0 && `${counted(extras_counted, 'extra answer')} will count.`,
    items_reopened > 0 && `${counted(items_reopened, 'done item')} will reopen.`,
    items_finished > 0 && `${counted(items_finished, 'more item')} will be done.`,
    items_with_surplus > 0 &&
      `${counted(items_with_surplus, 'item has', 'items have')} more than ${counted(to, 'answer')}, and all of those will still count.`,
    to < from && 'No answer is thrown away.',
    `The queue will need ${answers_wanted === 0 ? 'no more answers' : counted(answers_wanted, 'more answer')}.`,
  ];
  return sentences.filter(Boolean).join(' ');
}
