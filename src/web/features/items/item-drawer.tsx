import { ChevronLeft, ChevronRight, X } from 'lucide-react';
import { Box, Button, IconButton, Stack, Typography } from '@mui/material';
import type { KeyboardEvent, ReactElement } from 'react';
import { Link } from 'react-router';
import type { QueueScorer } from '../../../domain/queues/queue.ts';
import { useItem } from '../../api/generated/items.ts';
import { color, hairline } from '../../ui/colors.ts';
import { SideDrawer } from '../../ui/dialogs/side-drawer.tsx';
import { keyName } from '../../ui/keys/key-press.ts';
import { Loaded } from '../../ui/loading/page-states.tsx';
import { frequentPolling } from '../../ui/loading/polling.ts';
import { itemPath, useProjectId, useQueueId } from '../../ui/navigation/project-paths.ts';
import { CallView } from '../../ui/viewer/call-view.tsx';
import { GoldControls } from './gold-controls.tsx';
import type { ItemRow } from './item-columns.tsx';
import { RulingCard } from './ruling-card.tsx';
import { StateBadge } from './state-badge.tsx';
import { WorkCard } from './work-card.tsx';
import { isPresent } from './work.ts';

interface ItemDrawerProps {
  itemId: string;
  /** The rows of the grid's page. `←` and `→` step through them. */
  rows: Pick<ItemRow, 'id' | 'position'>[];
  scorers: QueueScorer[];
  onOpen: (itemId: string | undefined) => void;
}

export function ItemDrawer({ itemId, rows, scorers, onOpen }: ItemDrawerProps): ReactElement {
  const project_id = useProjectId();
  const queue_id = useQueueId();
  const query = useItem({ project_id, queue_id, item_id: itemId }, frequentPolling);
  const at = rows.findIndex(({ id }) => id === itemId);
  const title = `Item ${rows[at]?.position ?? ''}`.trim();
  const step = (by: number): void => {
    const next = at < 0 ? undefined : rows[at + by];
    if (next) onOpen(next.id);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const key = keyName(event.nativeEvent);
    if (key === 'ArrowLeft' || key === 'ArrowRight') step(key === 'ArrowLeft' ? -1 : 1);
  };
  return (
    <SideDrawer
      label={title}
      width={1100}
      background={color.page}
      onClose={() => onOpen(undefined)}
      onKeyDown={onKeyDown}
    >
      <Stack
        direction="row"
        sx={{
          position: 'sticky',
          top: 0,
          zIndex: 2,
          alignItems: 'center',
          gap: 1,
          px: 2,
          py: 1.25,
          borderBottom: hairline,
          bgcolor: color.surface,
        }}
      >
        <Typography variant="h2" noWrap>
          {title}
        </Typography>
        {query.data && <StateBadge state={query.data.state} gold={query.data.gold !== undefined} />}
        <IconButton aria-label="Previous item" title="Previous item (←)" onClick={() => step(-1)} sx={{ ml: 'auto' }}>
          <ChevronLeft size={18} />
        </IconButton>
        <IconButton aria-label="Next item" title="Next item (→)" onClick={() => step(1)}>
          <ChevronRight size={18} />
        </IconButton>
        {query.data?.work.some((one) => one.annotation_state === 'completed') && (
          <Button component={Link} size="small" to={itemPath(project_id, queue_id, itemId, 'adjudicate')}>
            Rule
          </Button>
        )}
        <Button
          component={Link}
          size="small"
          variant="contained"
          to={itemPath(project_id, queue_id, itemId, 'annotate')}
        >
          Annotate
        </Button>
        <IconButton aria-label="Close" onClick={() => onOpen(undefined)}>
          <X size={18} />
        </IconButton>
      </Stack>
      <Loaded query={query}>
        {({ item, call, earlier_turns, work, rulings, gold }) => (
          <Box
            key={item.id}
            sx={{
              display: 'grid',
              gap: 2.5,
              p: { xs: 2, md: 2.5 },
              alignItems: 'start',
              gridTemplateColumns: { xs: 'minmax(0, 1fr)', md: 'minmax(0, 1fr) 300px' },
            }}
          >
            <div>
              <CallView call={call} earlierTurns={earlier_turns} fields={item.display_fields} />
            </div>
            <Stack component="section" aria-label="Answers" sx={{ gap: 1 }}>
              <RulingCard call={call} rulings={rulings} scorers={scorers}>
                <GoldControls itemId={item.id} reason={gold?.reason} />
              </RulingCard>
              {!work.some(isPresent) && (
                <Typography color="textSecondary">Nobody has answered this item yet.</Typography>
              )}
              {work.filter(isPresent).map((one) => (
                <WorkCard
                  key={one.annotator.id}
                  itemId={item.id}
                  call={call}
                  work={one}
                  scorers={scorers}
                  isGold={gold !== undefined}
                />
              ))}
            </Stack>
          </Box>
        )}
      </Loaded>
    </SideDrawer>
  );
}
