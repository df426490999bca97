import { type ReactElement, useRef } from 'react';
import { type Queue, toQueueKey } from '../../../domain/queues/queue.ts';
import { useReopenSkips } from '../../api/generated/annotate.ts';
import { exportQueueUrl } from '../../api/generated/exports.ts';
import { useQueueStats } from '../../api/generated/queues.ts';
import { unsavedSubmissions } from '../../saving/entry.ts';
import { isAllSaved } from '../../saving/outbox.ts';
import { useOutboxState } from '../../saving/use-outbox.ts';
import { formatClockTime, pluralize } from '../../ui/format.ts';
import { KeyButton } from '../../ui/keys/key-button.tsx';
import { KeyHint } from '../../ui/keys/key-hint.tsx';
import { useActions } from '../../ui/keys/use-actions.tsx';
import { LightLink } from '../../ui/light/light-button.tsx';
import { EmptyState, LoadingState } from '../../ui/loading/page-states.tsx';
import { frequentPolling } from '../../ui/loading/polling.ts';
import { projectPath } from '../../ui/navigation/project-paths.ts';
import { useIsManager } from '../../ui/session.ts';
import { useToast } from '../../ui/toasts.tsx';
import { actions } from './actions.ts';
import { type EndReason, getEndReason } from './flow/end-reason.ts';
import type { Flow } from './flow/flow.ts';
import { useExitLink } from './use-exit-link.ts';

function getEndText(
  ending: Exclude<EndReason, { kind: 'loading' }>,
  manages: boolean,
  allSaved: boolean,
  othersFollowUps: number,
): [title: string, text: string] {
  switch (ending.kind) {
    case 'failed':
      return ['The next item could not be loaded', `${ending.reason} This page keeps trying.`];
    case 'unsaved':
      return ['Not everything is saved yet', `The server has yet to accept ${pluralize(ending.count, 'submission')}.`];
    case 'held': {
      const until = formatClockTime(ending.until);
      return ending.count === 1
        ? ['Someone else is holding the last item', `It is held until ${until}. If it comes free, it appears here.`]
        : [
            `Others are holding the last ${pluralize(ending.count, 'item')}`,
            `The first is held until ${until}. If one comes free, it appears here.`,
          ];
    }
    case 'skips':
      return [
        'Only your skips are left',
        `You skipped ${pluralize(ending.count, 'item that still needs', 'items that still need')} an answer.`,
      ];
    case 'empty':
      return [
        'This queue has no items yet',
        manages ? 'Add calls to it, and they appear here.' : 'A manager has yet to add them.',
      ];
    case 'done': {
      const left = [
        ...(ending.awaitingOthers > 0 ? [pluralize(ending.awaitingOthers, 'item')] : []),
        ...(othersFollowUps > 0 ? [pluralize(othersFollowUps, 'follow-up')] : []),
      ];
      return left.length > 0
        ? ['Your part is done', `Other annotators have ${left.join(' and ')} to finish.`]
        : ['This queue is done', `Every item has its answers${allSaved ? ', and all of yours are saved' : ''}.`];
    }
  }
}

interface EndScreenProps {
  queue: Queue;
  flow: Flow;
  onRetry: () => void;
}

export function EndScreen({ queue, flow, onRetry }: EndScreenProps): ReactElement {
  const inQueue = toQueueKey(queue);
  const outbox = useOutboxState();
  const ending = getEndReason(flow, unsavedSubmissions(outbox.entries, queue.id));
  const manages = useIsManager();
  const exitLink = useExitLink(queue);
  const toast = useToast();
  const { mutate } = useReopenSkips();
  const csv = useRef<HTMLAnchorElement>(null);
  const reopenSkips = (): void => mutate(inQueue, { onSuccess: onRetry, onError: ({ message }) => toast({ message }) });
  const settled = ['held', 'skips', 'done'].includes(ending.kind);
  const hasSkips = settled && (flow.availability?.skipped_by_me ?? 0) > 0;
  useActions(actions, {
    complete: ending.kind === 'failed' ? onRetry : undefined,
    reopenSkips: hasSkips ? reopenSkips : undefined,
    download: () => csv.current?.click(),
  });
  const mayHaveFollowUps = ending.kind === 'done' && queue.rubric_version > 1;
  const stats = useQueueStats(
    { project_id: queue.project_id, queue_ids: [queue.id] },
    { ...frequentPolling, enabled: mayHaveFollowUps, gcTime: 0 },
  );
  if (ending.kind === 'loading' || (mayHaveFollowUps && stats.isPending)) return <LoadingState />;
  const { follow_ups = 0, my_follow_ups = 0 } = stats.data?.stats[0] ?? {};
  const [title, text] = getEndText(ending, manages, isAllSaved(outbox), follow_ups - my_follow_ups);
  const buttons = (
    <>
      {ending.kind === 'failed' && (
        <KeyButton does={actions.complete} variant="contained">
          Try again
        </KeyButton>
      )}
      {ending.kind === 'empty' && manages && (
        <LightLink to={projectPath(queue.project_id, 'calls')} variant="contained">
          Choose calls
        </LightLink>
      )}
      {hasSkips && (
        <KeyButton does={actions.reopenSkips} variant="contained">
          Reopen my skips
        </KeyButton>
      )}
      {(settled || ending.kind === 'empty') && !manages && (
        <LightLink to={exitLink.to} variant={ending.kind === 'done' ? 'contained' : 'outlined'}>
          {exitLink.label} <KeyHint name={actions.leave.keys[0]} />
        </LightLink>
      )}
      {settled && manages && (
        <>
          <LightLink
            reloadDocument
            download
            ref={csv}
            variant={ending.kind === 'done' ? 'contained' : 'outlined'}
            to={exportQueueUrl({ ...inQueue, format: 'csv' })}
          >
            Download CSV <KeyHint name={actions.download.keys[0]} />
          </LightLink>
          <LightLink reloadDocument download to={exportQueueUrl({ ...inQueue, format: 'jsonl' })}>
            Download JSONL
          </LightLink>
        </>
      )}
      {ending.kind !== 'empty' && <KeyButton does={actions.back}>Revise</KeyButton>}
    </>
  );
  return (
    <EmptyState role={ending.kind === 'failed' ? 'alert' : undefined} title={title} actions={buttons}>
      <span role="status">{text}</span>
    </EmptyState>
  );
}
