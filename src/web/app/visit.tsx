import { type QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { createContext, type ReactElement, type ReactNode, use, useEffect, useReducer } from 'react';
import { useSession } from '../api/generated/accounts.ts';
import { createQueryClient } from '../api/query-client.ts';

/** Tabs share the session cookie, so each must be told when it changes. */
const otherTabs = new BroadcastChannel('heddle-session');

type News = 'logged-in' | 'logged-out';

export function tellOtherTabs(news: News): void {
  otherTabs.postMessage(news);
}

const StartOver = createContext<() => void>(() => undefined);

/** Returns a function that drops every page and all cached data, and then reloads the session. */
export function useStartOver(): () => void {
  return use(StartOver);
}

function next(last?: { key: number }): { key: number; client: QueryClient } {
  return { key: (last?.key ?? 0) + 1, client: createQueryClient() };
}

/** Holds the query cache of one user. The next user gets a new cache, and so sees none of the previous user's data. */
export function Visit({ children }: { children: ReactNode }): ReactElement {
  const [{ key, client }, startOver] = useReducer(next, undefined, next);
  return (
    <QueryClientProvider key={key} client={client}>
      <StartOver value={startOver}>
        <SessionWatch />
        {children}
      </StartOver>
    </QueryClientProvider>
  );
}

/** This is outside the router, so that the session loads in parallel with the page's code. */
function SessionWatch(): null {
  const { data, refetch } = useSession();
  const startOver = useStartOver();
  const accountId = data?.mode === 'accounts' ? data.user?.id : undefined;
  useEffect(() => {
    if (accountId !== undefined) tellOtherTabs('logged-in');
  }, [accountId]);
  useEffect(() => {
    const hear = ({ data: news }: MessageEvent<News>): void => (news === 'logged-out' ? startOver() : void refetch());
    otherTabs.addEventListener('message', hear);
    return () => otherTabs.removeEventListener('message', hear);
  }, [refetch, startOver]);
  return null;
}
