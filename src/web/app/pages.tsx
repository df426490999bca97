import { type ReactElement, Suspense } from 'react';
import { useLocation, useRoutes } from 'react-router';
import { ErrorBoundary } from '../ui/loading/error-boundary.tsx';
import { LoadingState } from '../ui/loading/page-states.tsx';
import { RouteErrorPage } from './error-pages.tsx';
import { preloadPages } from './lazy-page.ts';
import { routes } from './routes.tsx';

/** Shows the page at the current address. React Router's data router would do the same, for 19 KB more of code. */
export function Pages(): ReactElement {
  const { pathname } = useLocation();
  // An effect would be too late: it runs only once the pages have loaded.
  preloadPages(routes, pathname);
  return (
    <ErrorBoundary resetKey={pathname} fallback={(reason) => <RouteErrorPage reason={reason} />}>
      <Suspense fallback={<LoadingState />}>{useRoutes(routes)}</Suspense>
    </ErrorBoundary>
  );
}
