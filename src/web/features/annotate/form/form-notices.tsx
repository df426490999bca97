import type { ReactElement } from 'react';
import type { QueueScorer } from '../../../../domain/queues/queue.ts';
import { KeyButton } from '../../../ui/keys/key-button.tsx';
import { Banner } from '../../../ui/light/banner.tsx';
import { lazyComponent } from '../../../ui/loading/lazy-component.tsx';
import { actions } from '../actions.ts';
import type { LostClaim, OwnWork } from '../flow/flow.ts';
import type { UnseenChanges } from '../flow/use-unseen-changes.ts';

const ChangesNotice = lazyComponent(
  'What has changed',
  async () => (await import('./changes-notice.tsx')).ChangesNotice,
);

interface FormNoticesProps {
  scorers: QueueScorer[];
  work: OwnWork | undefined;
  isFollowUp: boolean;
  isPractice: boolean;
  unseen: UnseenChanges | undefined;
  /** It is set while the annotator has gone back, or has opened an item by its link. */
  onForward: (() => void) | undefined;
}

const STATE_NOTICES = {
  in_progress: 'You opened this item by itself.',
  completed: 'You completed this item. Complete it again to save changes.',
  skipped: 'You skipped this item. You can still complete it.',
};

function Notice({ forward, children }: { forward?: [label: string, run: () => void]; children: string }): ReactElement {
  return (
    <Banner
      square
      severity="info"
      style={{ paddingLeft: 23 }}
      buttons={
        forward && (
          <KeyButton quiet does={actions.forward} onClick={forward[1]}>
            {forward[0]}
          </KeyButton>
        )
      }
    >
      {children}
    </Banner>
  );
}

export function LostClaimNotice({ lostClaim, onPass }: { lostClaim: LostClaim; onPass: () => void }): ReactElement {
  return (
    <Notice forward={['Next', onPass]}>
      {lostClaim.finished_by_me
        ? 'You have already finished this item somewhere else. If you complete it here too, you choose which answers to keep.'
        : 'This item no longer needs your answer. If you complete it anyway, your answer is kept.'}
    </Notice>
  );
}

export function FormNotices({
  scorers,
  work,
  isFollowUp,
  isPractice,
  unseen,
  onForward,
}: FormNoticesProps): ReactElement {
  return (
    <>
      {unseen && <ChangesNotice {...unseen} />}
      {isFollowUp && <Notice>This is a follow-up to an item that you completed.</Notice>}
      {isPractice && !onForward && <Notice>This is for practice. You see the ruling after you answer.</Notice>}
      {onForward && (
        <Notice forward={['Forward', onForward]}>{STATE_NOTICES[work?.annotation_state ?? 'in_progress']}</Notice>
      )}
      {!onForward && !isFollowUp && work && (
        <Notice>You answered this item before, and it is asked again. Complete it to make your answers count.</Notice>
      )}
      {scorers
        .filter(({ spec }) => !spec)
        .map(({ ref, object_id }) => (
          <Banner key={ref} square role="note" severity="warning">
            The scorer “{object_id}” cannot be found, so it is not asked.
          </Banner>
        ))}
    </>
  );
}
