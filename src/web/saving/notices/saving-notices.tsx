import { type ReactElement, useState } from 'react';
import { useNavigate } from 'react-router';
import { groupBy } from '../../../domain/group-by.ts';
import type { ExtraReason } from '../../../domain/queues/revising.ts';
import { pluralize } from '../../ui/format.ts';
import { KeyButton } from '../../ui/keys/key-button.tsx';
import { useActions } from '../../ui/keys/use-actions.tsx';
import { Banner } from '../../ui/light/banner.tsx';
import { itemPath } from '../../ui/navigation/project-paths.ts';
import { useToast } from '../../ui/toasts.tsx';
import { savingActions } from '../actions.ts';
import type { Entry } from '../entry.ts';
import { isAllSaved } from '../outbox.ts';
import { resolveWithOwnWork, resolveWithSavedWork } from '../resolve-conflict.ts';
import { openSaving, useOutboxState } from '../use-outbox.ts';
import { ConflictNotice } from './conflict-notice.tsx';
import { countWaiting, describeWaiting } from './save-status.tsx';
import { UnsavedDialog } from './unsaved-dialog.tsx';

const WHY_EXTRA: Record<ExtraReason, string> = {
  no_slot: 'Others had already given or claimed all the answers that were wanted.',
  questions_changed: 'The queue’s questions had changed, so you are asked the new ones.',
  removed: 'The item, its call or its queue had been removed.',
  set_aside: 'A manager has set your answers in this queue aside.',
};

/** Returns the path of the page on which refused work can be corrected, if correcting it would help. */
function getCorrectionPath(entry: Entry): string | undefined {
  if (
    entry.status.state !== 'refused' ||
    !entry.status.invalid ||
    entry.kind === 'call-answers' ||
    entry.kind === 'flag'
  )
    return undefined;
  const { project_id, queue_id, item_id } = entry.request;
  return itemPath(project_id, queue_id, item_id, entry.kind === 'ruling' ? 'adjudicate' : 'annotate');
}

interface SavingNoticesProps {
  userId: string;
  /** False if the page's own top bar shows the waiting work. */
  showsWaiting: boolean;
}

/** Shows everything about the user's work that needs their attention, from any queue or call. */
export function SavingNotices({ userId, showsWaiting }: SavingNoticesProps): ReactElement {
  const { outbox, delivery } = openSaving(userId);
  const state = useOutboxState();
  const navigate = useNavigate();
  const toast = useToast();
  const [showsList, setShowsList] = useState(false);

  const conflicts = state.entries.filter(({ status }) => status.state === 'conflict');
  const refused = state.entries.flatMap((entry) =>
    entry.status.state === 'refused' ? { entry, ...entry.status } : [],
  );
  const extras = state.entries.flatMap((entry) => (entry.status.state === 'extra' ? { entry, ...entry.status } : []));
  const [conflict] = conflicts;
  const refusal = refused.find(({ entry }) => getCorrectionPath(entry)) ?? refused[0];
  const toMend = refusal && getCorrectionPath(refusal.entry);

  const keepSaved = (entry: Entry): void => {
    const rest = resolveWithSavedWork(entry);
    void outbox.discard(entry);
    if (rest) void outbox.add(rest);
    else toast({ message: 'The saved answer was kept', action: { label: 'Undo', run: () => void outbox.add(entry) } });
  };
  const dismissExtras = (): void => extras.forEach(({ entry }) => void outbox.remove(entry));
  useActions(savingActions, {
    showUnsaved: isAllSaved(state) ? undefined : () => setShowsList(true),
    mend: toMend === undefined ? undefined : () => void navigate(toMend),
    keepOwn: conflict && (() => void outbox.update(resolveWithOwnWork(conflict))),
    keepSaved: conflict ? () => keepSaved(conflict) : extras.length > 0 ? dismissExtras : undefined,
  });
  const showButton = (
    <KeyButton does={savingActions.showUnsaved} size="small">
      Show
    </KeyButton>
  );

  return (
    <>
      {conflict && <ConflictNotice entry={conflict} count={conflicts.length} />}
      {refusal && (
        <Banner
          square
          severity="error"
          buttons={
            <>
              {toMend !== undefined && (
                <KeyButton does={savingActions.mend} size="small">
                  Mend
                </KeyButton>
              )}
              {showButton}
            </>
          }
        >
          <strong>
            <bdi>{refusal.entry.title}</bdi>
            {refused.length > 1 ? ` and ${refused.length - 1} more were not saved.` : ' was not saved.'}
          </strong>{' '}
          {refusal.reason} {!refusal.invalid && 'This browser keeps your work and tries again.'}
        </Banner>
      )}
      {state.unreadable.length > 0 && (
        <Banner square severity="error" buttons={showButton}>
          <strong>{pluralize(state.unreadable.length, 'piece')} of unsent work in this browser cannot be read,</strong>{' '}
          and so cannot be sent.
        </Banner>
      )}
      {state.storageFailed && (
        <Banner square severity="warning">
          <strong>This browser’s storage cannot be read,</strong> so it may hold earlier work that was never sent. New
          work is still sent.
        </Banner>
      )}
      {showsWaiting && state.delayReason !== undefined && countWaiting(state) > 0 && (
        <Banner square severity="warning" buttons={showButton}>
          <strong>{describeWaiting(state)}.</strong> {state.delayReason}
        </Banner>
      )}
      {!conflict && extras.length > 0 && (
        <Banner
          square
          severity="info"
          buttons={
            <KeyButton does={savingActions.keepSaved} size="small">
              Dismiss
            </KeyButton>
          }
        >
          {Array.from(
            groupBy(extras, ({ reason }) => reason),
            ([reason, group]) => (
              <div key={reason}>
                <strong>
                  <bdi>{group[0]?.entry.title}</bdi>
                  {group.length > 1
                    ? ` and ${group.length - 1} more were saved as extras, which do not count.`
                    : ' was saved as an extra, which does not count.'}
                </strong>{' '}
                {WHY_EXTRA[reason]}
              </div>
            ),
          )}
        </Banner>
      )}
      {showsList && <UnsavedDialog onRetry={() => void delivery.retryAll()} onClose={() => setShowsList(false)} />}
    </>
  );
}
