import { type QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { createContext, type ReactElement, type ReactNode, use, useEffect, useReducer } from 'react';
import { useSession } from '../../api/generated/accounts.ts';
import { createQueryClient } from '../../api/query-client.ts';

/** Tabs share the session cookie, so each must be told when it changes. */
const otherTabs = new BroadcastChannel('heddle-session');

type SessionEvent = 'logged-in' | 'logged-out';

export function tellOtherTabs(news: SessionEvent): void {
  otherTabs.postMessage(news);
}

const ResetSessionContext = createContext<() => void>(() => undefined);

/** Returns a function that drops every page and all cached data, and then reloads the session. */
export function useResetSession(): () => void {
  return use(ResetSessionContext);
}

function createSessionCache(last?: { key: number }): { key: number; client: QueryClient } {
  return { key: (last?.key ?? 0) + 1, client: createQueryClient() };
}

/** Holds the query cache of one user. The next user gets a new cache, and so sees none of the previous user's data. */
export function SessionProvider({ children }: { children: ReactNode }): ReactElement {
  const [{ key, client }, resetSession] = useReducer(createSessionCache, undefined, createSessionCache);
  return (
    <QueryClientProvider key={key} client={client}>
      <ResetSessionContext value={resetSession}>
        <SessionSync />
        {children}
      </ResetSessionContext>
    </QueryClientProvider>
  );
}

/** This is outside the router, so that the session loads in parallel with the page's code. */
function SessionSync(): null {
  const { data, refetch } = useSession();
  const resetSession = useResetSession();
  const accountId = data?.mode === 'accounts' ? data.user?.id : undefined;
  useEffect(() => {
    if (accountId !== undefined) tellOtherTabs('logged-in');
  }, [accountId]);
  useEffect(() => {
    const hear = ({ data: news }: MessageEvent<SessionEvent>): void =>
      news === 'logged-out' ? resetSession() : void refetch();
    otherTabs.addEventListener('message', hear);
    return () => otherTabs.removeEventListener('message', hear);
  }, [refetch, resetSession]);
  return null;
}
