import { lazy, type ReactElement, type ReactNode, Suspense, useEffect, useMemo, useState } from 'react';
import { Outlet } from 'react-router';
import type { Session } from '../../domain/accounts/account.ts';
import { useSession } from '../api/generated/accounts.ts';
import { useRetryOnLogIn } from '../api/use-retry-on-log-in.ts';
import { readLastUserId, writeLastUserId } from '../saving/last-user.ts';
import { SavingProvider } from '../saving/saving-provider.tsx';
import { AwaitedState } from '../ui/page-states.tsx';
import { ViewerContext } from '../ui/session.ts';
import { useStartOver } from './visit.tsx';

const LogInPage = lazy(async () => ({ default: (await import('../features/team/log-in.tsx')).LogInPage }));
const LogInDialog = lazy(async () => ({ default: (await import('../features/team/log-in.tsx')).LogInDialog }));
const SetupPage = lazy(async () => ({ default: (await import('../features/team/notices.tsx')).SetupPage }));
const OtherPersonPage = lazy(async () => ({ default: (await import('../features/team/notices.tsx')).OtherPersonPage }));

/** Shows its child routes only once the user is known. The log-in form appears in their place, so the URL is kept. */
export function Gate(): ReactElement {
  const { data, error, refetch } = useSession({}, { staleTime: 5000 });
  return (
    <Suspense>
      {data ? (
        <Admission session={data} />
      ) : (
        <WithLastUsersWork>
          <AwaitedState error={error} onRetry={refetch} />
        </WithLastUsersWork>
      )}
    </Suspense>
  );
}

/** Shows the last user's unsent work even while the server is down or that user is logged out. */
function WithLastUsersWork({ children }: { children: ReactNode }): ReactNode {
  const userId = readLastUserId();
  if (userId === undefined) return children;
  return (
    <SavingProvider userId={userId} loggedIn={false}>
      {children}
    </SavingProvider>
  );
}

function Admission({ session }: { session: Session }): ReactNode {
  const startOver = useStartOver();
  // The pages belong to the first user who logged in, and stay on screen if that user's session ends.
  const [admitted, setAdmitted] = useState(session);
  const { user } = admitted;
  if (session !== admitted && session.user && session.user.id === (user ?? session.user).id) setAdmitted(session);
  const solo = admitted.mode === 'solo';
  const loggedIn = session.user !== null;
  useRetryOnLogIn(loggedIn);
  const viewer = useMemo(() => user && { user, solo, loggedIn }, [user, solo, loggedIn]);

  const userId = session.user?.id;
  useEffect(() => {
    if (userId !== undefined) writeLastUserId(userId);
  }, [userId]);

  if (session.mode === 'setup' || !viewer) {
    return <WithLastUsersWork>{session.mode === 'setup' ? <SetupPage /> : <LogInPage />}</WithLastUsersWork>;
  }
  if (session.user && session.user.id !== viewer.user.id) {
    return <OtherPersonPage name={session.user.name} last={viewer} onContinue={startOver} />;
  }
  return (
    <ViewerContext value={viewer}>
      <SavingProvider userId={viewer.user.id} loggedIn={loggedIn}>
        <Outlet />
      </SavingProvider>
      <Suspense>{!loggedIn && <LogInDialog />}</Suspense>
    </ViewerContext>
  );
}
