import { Alert } from '@mui/material';
import type { ReactElement } from 'react';
import type { SlotSettings } from '../../../../domain/queues/item-slots.ts';
import { type Queue, toQueueKey } from '../../../../domain/queues/queue.ts';
import { useSlotChangePreview } from '../../../api/generated/queues.ts';
import { describeSlotChange } from './describe-slot-change.ts';

/** Says what saving these settings will do to the queue's work. */
export function SlotChangeNotice({ queue, slots }: { queue: Queue; slots: SlotSettings }): ReactElement {
  const { data, error } = useSlotChangePreview({ ...toQueueKey(queue), ...slots });
  const waiting = error
    ? `What this change will do could not be worked out. ${error.message}`
    : 'Working out what this change will do…';
  return (
    <Alert severity="info" role="status">
      {data ? describeSlotChange(queue, slots, data) : waiting}
    </Alert>
  );
}
