import { Button, Paper, Stack, Typography } from '@mui/material';
import type { ReactElement } from 'react';
import { useOutletContext } from 'react-router';
import { type Queue, toQueueKey } from '../../../domain/queues/queue.ts';
import { useFlags, useResolveFlag } from '../../api/generated/flags.ts';
import { useQueueScorers } from '../../api/generated/queues.ts';
import { Age } from '../../ui/age.tsx';
import { Badge } from '../../ui/badges/badge.tsx';
import { hairline } from '../../ui/colors.ts';
import { EmptyState, Loaded } from '../../ui/loading/page-states.tsx';
import { slowPolling } from '../../ui/loading/polling.ts';
import { useUrlState } from '../../ui/navigation/use-url-state.ts';
import { useToast } from '../../ui/toasts.tsx';
import { ItemDrawer } from './item-drawer.tsx';

export function FlagsTab(): ReactElement {
  const key = toQueueKey(useOutletContext<Queue>());
  const query = useFlags(key, slowPolling);
  const scorers = useQueueScorers(key).data?.scorers ?? [];
  const { mutate } = useResolveFlag();
  const toast = useToast();
  const [params, change] = useUrlState();
  const openId = params.get('item');
  const open = (item: string | undefined): void => change({ item });
  return (
    <Loaded query={query}>
      {({ flags }) => {
        if (flags.length === 0)
          return <EmptyState title="No flags">An annotator flags an item with the P key and a reason.</EmptyState>;
        // A flag keeps its place when it is resolved, so that the keyboard's focus does not jump.
        const items = [...new Map(flags.map(({ item_id: id, position }) => [id, { id, position }])).values()];
        return (
          <Paper
            component="ul"
            aria-label="Flags"
            variant="outlined"
            sx={{ m: 0, p: 0, maxWidth: 940, '& > li + li': { borderTop: hairline } }}
          >
            {flags.map(({ id, item_id, position, annotator, reason, created_at, resolved }) => (
              <Stack key={id} component="li" direction="row" sx={{ px: 2, py: 1.25, gap: 2, alignItems: 'center' }}>
                <Button size="small" onClick={() => open(item_id)} sx={{ flex: 'none' }}>
                  Item {position}
                </Button>
                <div style={{ flex: 1, minWidth: 0 }}>
                  <Typography
                    dir="auto"
                    color={resolved ? 'textSecondary' : undefined}
                    sx={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}
                  >
                    {reason}
                  </Typography>
                  <Typography variant="caption" color="textSecondary">
                    <bdi>{annotator.name}</bdi> · <Age of={created_at} /> {resolved && <Badge>Resolved</Badge>}
                  </Typography>
                </div>
                <Button
                  size="small"
                  sx={{ flex: 'none' }}
                  onClick={() =>
                    mutate({ ...key, id, resolved: !resolved }, { onError: ({ message }) => toast({ message }) })
                  }
                >
                  {resolved ? 'Reopen' : 'Resolve'}
                </Button>
              </Stack>
            ))}
            {openId && <ItemDrawer itemId={openId} rows={items} scorers={scorers} onOpen={open} />}
          </Paper>
        );
      }}
    </Loaded>
  );
}
