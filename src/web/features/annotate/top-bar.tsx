import { memo, type ReactElement } from 'react';
import type { Queue } from '../../../domain/queues/queue.ts';
import { SaveStatus } from '../../saving/notices/save-status.tsx';
import { formatCount, pluralize } from '../../ui/format.ts';
import { KeyButton } from '../../ui/keys/key-button.tsx';
import { useCurrentSession } from '../../ui/session.ts';
import { WorkBar, WorkProgress } from '../../ui/workbench/frame.tsx';
import { actions } from './actions.ts';
import type { Flow } from './flow/flow.ts';
import { useExitLink } from './use-exit-link.ts';

function Progress({
  queue,
  flow: { availability, completedByMe, followUps },
}: {
  queue: Queue;
  flow: Flow;
}): ReactElement | null {
  if (!availability) return null;
  const { total_items: total, done_items, completed_by_me } = availability;
  // With one slot, each completion that the server has yet to count finishes an item.
  const done = Math.min(total, done_items + (queue.annotators_per_item === 1 ? completedByMe - completed_by_me : 0));
  const left = followUps > 0 ? ` · ${pluralize(followUps, 'follow-up')} left` : '';
  const text = `${formatCount(done)} of ${formatCount(total)} done · ${formatCount(completedByMe)} by you${left}`;
  return <WorkProgress done={done} total={total} text={text} />;
}

const HelpButtons = memo(function HelpButtons({ hasItem }: Pick<TopBarProps, 'hasItem'>): ReactElement {
  const { solo } = useCurrentSession();
  return (
    <>
      {hasItem && !solo && (
        <KeyButton quiet does={actions.flag}>
          Flag
        </KeyButton>
      )}
      {hasItem && (
        <KeyButton quiet does={actions.guidelines}>
          Guidelines
        </KeyButton>
      )}
      <KeyButton quiet does={actions.keys}>
        Keys
      </KeyButton>
    </>
  );
});

interface TopBarProps {
  queue: Queue;
  flow: Flow;
  /** Guidelines are shown only beside an item. */
  hasItem: boolean;
}

export function TopBar({ queue, flow, hasItem }: TopBarProps): ReactElement {
  const exitLink = useExitLink(queue);
  return (
    <WorkBar title={queue.name} exitLink={exitLink} progress={<Progress queue={queue} flow={flow} />}>
      <SaveStatus />
      <HelpButtons hasItem={hasItem} />
    </WorkBar>
  );
}
