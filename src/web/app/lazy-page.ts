import type { ComponentType } from 'react';
import { matchRoutes, type RouteObject } from 'react-router';
import { lazyThemed, loadThemed } from '../ui/theme/load-themed.tsx';

/** Loads a page on demand. Only the annotator's page is in the entry bundle, so that it opens in one round trip. */
export function lazyPage<Name extends string>(
  name: Name,
  load: () => Promise<Record<Name, ComponentType>>,
): { Component: ComponentType; handle: () => Promise<unknown> } {
  const loadPage = async (): Promise<ComponentType> => (await load())[name];
  return { Component: lazyThemed(loadPage), handle: () => loadThemed(loadPage()) };
}

/** Starts to load all the nested pages at a path together. React would wait for each before it asked for the next. */
export function preloadPages(routes: RouteObject[], path: string): void {
  for (const { route } of matchRoutes(routes, path) ?? []) {
    // Only `lazyPage` sets a handle. A failure shows when the page is rendered.
    (route.handle as (() => Promise<unknown>) | undefined)?.().catch(() => undefined);
  }
}
