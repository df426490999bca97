import { Box, Typography } from '@mui/material';
import { Check } from 'lucide-react';
import { memo, type ReactElement } from 'react';
import type { Queue } from '../../../domain/queues/queue.ts';
import { Badge } from '../../ui/badge.tsx';
import { whole } from '../../ui/wording.ts';
import { WorkBar, WorkProgress } from '../../ui/workbench/frame.tsx';
import { ActionButton } from './action-button.tsx';
import type { Run } from './actions.ts';
import type { Flow } from './flow.ts';
import { useOutboxState } from './outbox/use-outbox.ts';
import type { Outbox } from './outbox/outbox.ts';
import { useWayOut } from './use-way-out.ts';

function SaveState({ outbox }: { outbox: Outbox }): ReactElement {
  const { entries, delay, fragile } = useOutboxState(outbox);
  const refused = entries.filter(({ refusal }) => refusal).length;
  if (refused > 0) return <Badge tone="danger">{refused} not saved</Badge>;
  if (entries.length === 0) {
    return (
      <Badge tone="accent">
        <Check size={12} aria-hidden style={{ verticalAlign: -1.5 }} /> All saved
      </Badge>
    );
  }
  if (delay === undefined) return <Badge>Saving…</Badge>;
  return (
    <Box
      role="status"
      sx={{ display: 'flex', flexWrap: 'wrap', justifyContent: 'end', alignItems: 'center', columnGap: 1 }}
    >
      <Typography variant="caption" color={fragile ? 'error' : 'warning'} sx={{ overflowWrap: 'anywhere' }}>
        {delay}
      </Typography>
      <Badge tone={fragile ? 'danger' : 'warning'}>
        {entries.length} waiting to be sent · {fragile ? 'keep this tab open' : 'kept in this browser'}
      </Badge>
    </Box>
  );
}

function Progress({ queue, flow: { outlook, completedByMe } }: { queue: Queue; flow: Flow }): ReactElement | null {
  if (!outlook) return null;
  const { total_items: total, done_items, completed_by_me } = outlook;
  // With one slot, each completion that the server has yet to count finishes an item.
  const done = Math.min(total, done_items + (queue.annotators_per_item === 1 ? completedByMe - completed_by_me : 0));
  const text = `${whole(done)} of ${whole(total)} done · ${whole(completedByMe)} by you`;
  return <WorkProgress done={done} total={total} text={text} />;
}

const HelpButtons = memo(function HelpButtons({ hasItem, run }: Pick<TopBarProps, 'hasItem' | 'run'>): ReactElement {
  return (
    <>
      {hasItem && (
        <ActionButton quiet does="guidelines" onClick={() => run('guidelines')}>
          Guidelines
        </ActionButton>
      )}
      <ActionButton quiet does="keys" onClick={() => run('keys')}>
        Keys
      </ActionButton>
    </>
  );
});

interface TopBarProps {
  queue: Queue;
  flow: Flow;
  outbox: Outbox;
  /** Guidelines are shown only beside an item. */
  hasItem: boolean;
  run: Run;
}

export function TopBar({ queue, flow, outbox, hasItem, run }: TopBarProps): ReactElement {
  const wayOut = useWayOut(queue);
  return (
    <WorkBar title={queue.name} wayOut={wayOut} progress={<Progress queue={queue} flow={flow} />}>
      <SaveState outbox={outbox} />
      <HelpButtons hasItem={hasItem} run={run} />
    </WorkBar>
  );
}
