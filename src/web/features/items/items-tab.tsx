import { Paper } from '@mui/material';
import type { ReactElement } from 'react';
import { useOutletContext } from 'react-router';
import { toQueueKey, type Queue } from '../../../domain/queues/queue.ts';
import { useQueueFacets } from '../../api/generated/item-grid.ts';
import { useQueueScorers } from '../../api/generated/queues.ts';
import { combineQueries } from '../../api/loadable.ts';
import { slowPolling } from '../../ui/loading/polling.ts';
import { Loaded } from '../../ui/loading/page-states.tsx';
import { ItemGrid } from './item-grid.tsx';

export function ItemsTab(): ReactElement {
  const queue = useOutletContext<Queue>();
  const key = toQueueKey(queue);
  const asked = useQueueScorers(key);
  const facets = useQueueFacets(key, slowPolling);
  const all = combineQueries([asked, facets], asked.data && facets.data && { ...asked.data, ...facets.data });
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
