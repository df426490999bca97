import styled from '@emotion/styled';
import { type ReactElement, type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import type { ApiError } from '../../api/api-error.ts';
import type { Loadable } from '../../api/loadable.ts';
import { color } from '../colors.ts';
import { LightButton } from '../light/light-button.tsx';
import { FlexRow, Title } from '../light/text.ts';

const RETRY_MS = 2000;

const Centred = styled('div')({
  display: 'flex',
  flexDirection: 'column',
  alignItems: 'center',
  gap: 8,
  maxWidth: 520,
  margin: 'auto',
  padding: '64px 16px',
  textAlign: 'center',
});

const Placeholder = styled('div')({
  display: 'grid',
  alignContent: 'start',
  gap: 18,
  width: '100%',
  padding: '28px 24px',
  animation: 'wait 200ms',
  '@keyframes wait': { 'from, to': { opacity: 0 } },
  '& > div': { height: 14, borderRadius: 7, backgroundColor: color.line },
});

interface EmptyStateProps {
  title: string;
  children?: ReactNode;
  /** The buttons that lead to the next step. */
  actions?: ReactNode;
  role?: 'alert';
}

export function EmptyState({ title, children, actions, role }: EmptyStateProps): ReactElement {
  return (
    <Centred role={role}>
      <Title>{title}</Title>
      <div style={{ color: color.muted, overflowWrap: 'anywhere' }}>{children}</div>
      <FlexRow style={{ marginTop: 12, flexWrap: 'wrap', justifyContent: 'center' }}>{actions}</FlexRow>
    </Centred>
  );
}

export function ErrorState({ error, onRetry }: { error: Error; onRetry: () => unknown }): ReactElement {
  return (
    <EmptyState
      role="alert"
      title="This could not be loaded"
      actions={<LightButton onClick={() => void onRetry()}>Try again</LightButton>}
    >
      {error.message}
    </EmptyState>
  );
}

/** Appears only after a moment, so that a quick load does not flash. */
export function LoadingState(): ReactElement {
  return (
    <Placeholder role="status" aria-label="Loading">
      {['40%', '85%', '70%'].map((width) => (
        <div key={width} style={{ width }} />
      ))}
    </Placeholder>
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
