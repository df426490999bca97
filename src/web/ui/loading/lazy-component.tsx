import { type ComponentType, lazy, type ReactElement, Suspense } from 'react';
import { Banner } from '../light/banner.tsx';
import { loadThemed } from '../theme/load-themed.tsx';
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
    <Banner role="alert" severity="warning" style={{ alignSelf: 'start' }}>
      {name} could not be loaded. Reload the page to try again.
    </Banner>
  );
  const Loaded = lazy<ComponentType<Props>>(async () => ({ default: await loadThemed(load()).catch(() => Missing) }));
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
