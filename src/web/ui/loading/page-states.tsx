import { Button, Skeleton, Stack, Typography } from '@mui/material';
import { type ReactElement, type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import type { ApiError } from '../../api/api-error.ts';
import type { Loadable } from '../../api/loadable.ts';

const RETRY_MS = 2000;

interface EmptyStateProps {
  title: string;
  children?: ReactNode;
  /** The buttons that lead to the next step. */
  actions?: ReactNode;
  role?: 'alert';
}

export function EmptyState({ title, children, actions, role }: EmptyStateProps): ReactElement {
  return (
    <Stack
      role={role}
      sx={{ m: 'auto', px: 2, py: 8, gap: 1, maxWidth: 520, alignItems: 'center', textAlign: 'center' }}
    >
      <Typography variant="h2">{title}</Typography>
      <Typography component="div" color="textSecondary" sx={{ overflowWrap: 'anywhere' }}>
        {children}
      </Typography>
      <Stack direction="row" sx={{ mt: 1.5, gap: 1, flexWrap: 'wrap', justifyContent: 'center' }}>
        {actions}
      </Stack>
    </Stack>
  );
}

export function ErrorState({ error, onRetry }: { error: Error; onRetry: () => unknown }): ReactElement {
  return (
    <EmptyState
      role="alert"
      title="This could not be loaded"
      actions={<Button onClick={() => void onRetry()}>Try again</Button>}
    >
      {error.message}
    </EmptyState>
  );
}

/** Appears only after a moment, so that a quick load does not flash. */
export function LoadingState(): ReactElement {
  return (
    <Stack
      role="status"
      aria-label="Loading"
      sx={{ p: 3, gap: 1, width: '100%', animation: 'wait 200ms', '@keyframes wait': { 'from, to': { opacity: 0 } } }}
    >
      {['40%', '85%', '70%'].map((width) => (
        <Skeleton key={width} width={width} height={24} />
      ))}
    </Stack>
  );
}

/**
 * Shows the loading and error states of data that a page cannot start without. It retries by itself after a temporary
 * error.
 */
export function RetryingState({ error, onRetry }: { error: ApiError | null; onRetry: () => unknown }): ReactElement {
  // The last error is kept, because a query clears its error during each retry and the message would flicker.
  const [last, setLast] = useState(error);
  if (error && error !== last) setLast(error);
  const retry = useEffectEvent(onRetry);
  useEffect(() => {
    if (!error?.isTransient) return;
    const timer = setTimeout(() => retry(), RETRY_MS);
    return () => clearTimeout(timer);
  }, [error]);
  if (!last) return <LoadingState />;
  if (!last.isTransient) return <ErrorState error={last} onRetry={onRetry} />;
  return (
    <EmptyState role="alert" title="Waiting for the server">
      {last.message} This page keeps trying by itself.
    </EmptyState>
  );
}

interface LoadedProps<T> {
  query: Loadable<T>;
  children: (data: T) => ReactNode;
}

/** Shows a query's loading and error states, and then its data. */
export function Loaded<T>({ query, children }: LoadedProps<T>): ReactNode {
  if (query.data !== undefined) return children(query.data);
  return query.error ? <ErrorState error={query.error} onRetry={query.refetch} /> : <LoadingState />;
}
