import { Paper } from '@mui/material';
import type { ReactElement } from 'react';
import { useOutletContext } from 'react-router';
import { keyOfQueue, type Queue } from '../../../domain/queues/queue.ts';
import { useQueueFacets } from '../../api/generated/item-grid.ts';
import { useQueueScorers } from '../../api/generated/queues.ts';
import { together } from '../../api/loadable.ts';
import { slowlyLive } from '../../ui/live.ts';
import { Loaded } from '../../ui/page-states.tsx';
import { ItemGrid } from './item-grid.tsx';

export function ItemsTab(): ReactElement {
  const queue = useOutletContext<Queue>();
  const key = keyOfQueue(queue);
  const asked = useQueueScorers(key);
  const facets = useQueueFacets(key, slowlyLive);
  const all = together([asked, facets], asked.data && facets.data && { ...asked.data, ...facets.data });
  return (
    <Paper variant="outlined" sx={{ flex: 1, display: 'flex', flexDirection: 'column', overflow: 'hidden' }}>
      <Loaded query={all}>
        {({ scorers, display_fields, annotators }) => (
          <ItemGrid queue={queue} scorers={scorers} fields={display_fields} annotators={annotators} />
        )}
      </Loaded>
    </Paper>
  );
}
