import { type ReactElement, type ReactNode, Suspense, useEffect, useMemo, useState } from 'react';
import { Outlet } from 'react-router';
import type { Session } from '../../../domain/accounts/account.ts';
import { useSession } from '../../api/generated/accounts.ts';
import { useRetryOnLogIn } from '../../api/use-retry-on-log-in.ts';
import { readLastUserId, writeLastUserId } from '../../saving/last-user.ts';
import { SavingProvider } from '../../saving/saving-provider.tsx';
import { LoadingState, RetryingState } from '../../ui/loading/page-states.tsx';
import { CurrentSessionContext } from '../../ui/session.ts';
import { lazyThemed } from '../../ui/theme/load-themed.tsx';
import { useResetSession } from './session-provider.tsx';

const LogInPage = lazyThemed(async () => (await import('../../features/team/auth/log-in.tsx')).LogInPage);
const LogInDialog = lazyThemed(async () => (await import('../../features/team/auth/log-in.tsx')).LogInDialog);
const SetupPage = lazyThemed(async () => (await import('../../features/team/auth/session-pages.tsx')).SetupPage);
const OtherPersonPage = lazyThemed(
  async () => (await import('../../features/team/auth/session-pages.tsx')).OtherPersonPage,
);

/** Shows its child routes only once the user is known. The log-in form appears in their place, so the URL is kept. */
export function RequireLogIn(): ReactElement {
  const { data, error, refetch } = useSession({}, { staleTime: 5000 });
  return (
    <Suspense fallback={<LoadingState />}>
      {data ? (
        <SessionPages session={data} />
      ) : (
        <WithLastUsersWork>
          <RetryingState error={error} onRetry={refetch} />
        </WithLastUsersWork>
      )}
    </Suspense>
  );
}

/** Shows the last user's unsent work even while the server is down or that user is logged out. */
function WithLastUsersWork({ children }: { children: ReactNode }): ReactNode {
  // It is read once, since a change would remount the log-in form and empty it.
  const [userId] = useState(readLastUserId);
  if (userId === undefined) return children;
  return (
    <SavingProvider userId={userId} loggedIn={false}>
      {children}
    </SavingProvider>
  );
}

function SessionPages({ session }: { session: Session }): ReactNode {
  const resetSession = useResetSession();
  // The pages belong to the first user who logged in, and stay on screen if that user's session ends.
  const [pageOwner, setPageOwner] = useState(session);
  const { user } = pageOwner;
  if (session !== pageOwner && session.user && session.user.id === (user ?? session.user).id) setPageOwner(session);
  const solo = pageOwner.mode === 'solo';
  const loggedIn = session.user !== null;
  useRetryOnLogIn(loggedIn);
  const currentSession = useMemo(() => user && { user, solo, loggedIn }, [user, solo, loggedIn]);

  const userId = session.user?.id;
  useEffect(() => {
    if (userId !== undefined) writeLastUserId(userId);
  }, [userId]);

  if (session.mode === 'setup' || !currentSession) {
    return <WithLastUsersWork>{session.mode === 'setup' ? <SetupPage /> : <LogInPage />}</WithLastUsersWork>;
  }
  if (session.user && session.user.id !== currentSession.user.id) {
    return <OtherPersonPage name={session.user.name} last={currentSession} onContinue={resetSession} />;
  }
  return (
    <CurrentSessionContext value={currentSession}>
      <SavingProvider userId={currentSession.user.id} loggedIn={loggedIn}>
        <Outlet />
      </SavingProvider>
      <Suspense>{!loggedIn && <LogInDialog />}</Suspense>
    </CurrentSessionContext>
  );
}
