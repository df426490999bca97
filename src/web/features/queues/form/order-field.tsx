import { Box, Radio, RadioGroup } from '@mui/material';
import type { ReactElement } from 'react';
import type { QueueSettings } from '../../../../domain/queues/queue.ts';
import { color } from '../../../ui/colors.ts';
import { ExplainedChoice } from '../../../ui/explained-choice.tsx';

type Order = QueueSettings['order'];

export function OrderField({ order, onChange }: { order: Order; onChange: (order: Order) => void }): ReactElement {
  return (
    <details>
      <Box component="summary" sx={{ width: 'fit-content', color: color.muted, cursor: 'pointer' }}>
        Order of the items: {order === 'random' ? 'random' : 'as added'}
      </Box>
      <RadioGroup
        aria-label="Order of the items"
        value={order}
        onChange={(_, value) => onChange(value === 'random' ? 'random' : 'added')}
        sx={{ pt: 1.5, gap: 1.5 }}
      >
        <ExplainedChoice label="In random order" control={<Radio value="random" />}>
          The answered items are a fair sample of the queue, so you can stop early and estimate the rest.
        </ExplainedChoice>
        <ExplainedChoice label="In the order they were added" control={<Radio value="added" />}>
          Results speak for the whole queue only once every item is answered.
        </ExplainedChoice>
      </RadioGroup>
    </details>
  );
}
