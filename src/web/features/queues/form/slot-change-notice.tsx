import { Alert } from '@mui/material';
import type { ReactElement } from 'react';
import { toQueueKey, type Queue } from '../../../../domain/queues/queue.ts';
import { useSlotChangePreview } from '../../../api/generated/queues.ts';
import { describeSlotChange } from './describe-slot-change.ts';

/** Says what saving `slots` annotators per item will do to the queue's work. */
export function SlotChangeNotice({ queue, slots }: { queue: Queue; slots: number }): ReactElement {
  const { data, error } = useSlotChangePreview({ ...toQueueKey(queue), annotators_per_item: slots });
  const waiting = error
    ? `What this change will do could not be worked out. ${error.message}`
    : 'Working out what this change will do…';
  return (
    <Alert severity="info" role="status">
      {data ? describeSlotChange(queue.annotators_per_item, slots, data) : waiting}
    </Alert>
  );
}
