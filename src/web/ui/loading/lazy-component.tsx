import { Alert } from '@mui/material';
import { type ComponentType, lazy, type ReactElement, Suspense } from 'react';
import { ErrorBoundary } from './error-boundary.tsx';

/**
 * Wraps a component whose code is fetched when it is first shown. If that fails, it shows a warning and the page keeps
 * working.
 */
export function lazyComponent<Props extends object>(
  name: string,
  load: () => Promise<ComponentType<Props>>,
): ComponentType<Props> {
  const Missing = (): ReactElement => (
    <Alert severity="warning" sx={{ alignSelf: 'start' }}>
      {name} could not be loaded. Reload the page to try again.
    </Alert>
  );
  const Loaded = lazy<ComponentType<Props>>(async () => ({ default: await load().catch(() => Missing) }));
  return function OnDemand(props: Props): ReactElement {
    return (
      <ErrorBoundary resetKey={name} fallback={Missing}>
        <Suspense>
          <Loaded {...props} />
        </Suspense>
      </ErrorBoundary>
    );
  };
}
