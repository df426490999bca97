import { type ReactElement, type ReactNode, useEffect, useState } from 'react';
import { useSubmitItem } from '../api/generated/annotate.ts';
import { useCreateFeedbackBatch, usePurgeFeedback } from '../api/generated/feedback.ts';
import { useFlagItem } from '../api/generated/flags.ts';
import { useRuleOnItem } from '../api/generated/rulings.ts';
import { useReadCallFeedback } from '../api/use-read-call-feedback.ts';
import { useRefreshWork } from '../api/use-refresh-work.ts';
import { SaveStatusShown } from './notices/save-status.tsx';
import { SavingNotices } from './notices/saving-notices.tsx';
import { openSaving, OutboxContext } from './use-outbox.ts';

interface SavingProviderProps {
  userId: string;
  /** While this is false, work is shown but not sent. */
  loggedIn: boolean;
  children: ReactNode;
}

/** Sends a user's work, and shows notices about unsaved work above any page. */
export function SavingProvider({ userId, loggedIn, children }: SavingProviderProps): ReactElement {
  const { outbox } = openSaving(userId);
  const [pageShowsStatus, setPageShowsStatus] = useState(false);
  return (
    <OutboxContext value={outbox}>
      {loggedIn && <Connection userId={userId} />}
      <SavingNotices userId={userId} showsWaiting={!pageShowsStatus} />
      <SaveStatusShown value={setPageShowsStatus}>{children}</SaveStatusShown>
    </OutboxContext>
  );
}

/** This is a separate component, because each request renders it again. */
function Connection({ userId }: { userId: string }): null {
  const { mutateAsync: submit } = useSubmitItem();
  const { mutateAsync: rule } = useRuleOnItem();
  const { mutateAsync: flag } = useFlagItem();
  const { mutateAsync: createFeedback } = useCreateFeedbackBatch();
  const { mutateAsync: purgeFeedback } = usePurgeFeedback();
  const readFeedback = useReadCallFeedback();
  useEffect(
    () =>
      openSaving(userId).delivery.connect({ userId, submit, rule, flag, readFeedback, createFeedback, purgeFeedback }),
    [userId, submit, rule, flag, readFeedback, createFeedback, purgeFeedback],
  );
  const refresh = useRefreshWork();
  useEffect(() => openSaving(userId).outbox.onDiscard(refresh), [userId, refresh]);
  return null;
}
