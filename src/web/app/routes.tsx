import type { ComponentType } from 'react';
import { Navigate, type RouteObject } from 'react-router';
import { AnnotatePage } from '../features/annotate/annotate-page.tsx';
import { LoadingState } from '../ui/loading/page-states.tsx';
import { RouteErrorPage, RequireManager, NotFoundPage } from './error-pages.tsx';
import { RequireLogIn } from './session/require-log-in.tsx';
import { sdkLinks } from './sdk-links.tsx';

/** Loads a page on demand. Only the annotator's page is in the entry bundle, so that it opens in one round trip. */
function page<Name extends string>(name: Name, load: () => Promise<Record<Name, ComponentType>>): RouteObject['lazy'] {
  return async () => ({ Component: (await load())[name] });
}

const managerPages: RouteObject[] = [
  { path: 'queues/new', lazy: page('NewQueuePage', () => import('../features/queues/new-queue-page.tsx')) },
  { path: 'calls', lazy: page('CallsPage', () => import('../features/calls/calls-page.tsx')) },
  { path: 'calls/:callId', lazy: page('CallPage', () => import('../features/call/call-page.tsx')) },
  {
    path: 'objects/:objectId/versions/:version',
    lazy: page('ObjectPage', () => import('../features/objects/object-page.tsx')),
  },
  { path: 'connect', lazy: page('ConnectPage', () => import('../features/connect/connect-page.tsx')) },
  { path: 'import', lazy: page('ImportPage', () => import('../features/import/import-page.tsx')) },
  { path: 'scorers', lazy: page('ScorersPage', () => import('../features/scorers/scorers-page.tsx')) },
  {
    path: 'leaderboards',
    lazy: page('LeaderboardsPage', () => import('../features/leaderboards/leaderboards-page.tsx')),
  },
  {
    path: 'leaderboards/:objectId',
    lazy: page('LeaderboardPage', () => import('../features/leaderboards/leaderboard-page.tsx')),
  },
  { path: 'team', lazy: page('TeamPage', () => import('../features/team/team-page.tsx')) },
];

const projectPages: RouteObject[] = [
  { index: true, element: <Navigate to="queues" replace /> },
  { path: 'queues', lazy: page('QueuesPage', () => import('../features/queues/queues-page.tsx')) },
  {
    path: 'queues/:queueId',
    lazy: page('QueuePage', () => import('../features/queues/queue-page.tsx')),
    children: [
      { index: true, lazy: page('ItemsTab', () => import('../features/items/items-tab.tsx')) },
      { path: 'results', lazy: page('ResultsTab', () => import('../features/results/results-tab.tsx')) },
      { path: 'settings', lazy: page('SettingsTab', () => import('../features/queues/settings-tab.tsx')) },
    ],
  },
  { Component: RequireManager, children: managerPages },
  ...sdkLinks,
];

const gatedPages: RouteObject[] = [
  { index: true, lazy: page('HomePage', () => import('./home-page.tsx')) },
  {
    lazy: page('PlainShell', () => import('./shell.tsx')),
    children: [{ path: 'account', lazy: page('AccountPage', () => import('../features/team/account-page.tsx')) }],
  },
  { path: ':entity/:project', lazy: page('Shell', () => import('./shell.tsx')), children: projectPages },
  { path: ':entity/:project/queues/:queueId/annotate', Component: AnnotatePage },
  {
    path: ':entity/:project/queues/:queueId/adjudicate',
    Component: RequireManager,
    children: [
      { index: true, lazy: page('AdjudicatePage', () => import('../features/adjudicate/adjudicate-page.tsx')) },
    ],
  },
];

export const routes: RouteObject[] = [
  {
    HydrateFallback: LoadingState,
    ErrorBoundary: RouteErrorPage,
    children: [
      { Component: RequireLogIn, children: gatedPages },
      { path: 'join', lazy: page('JoinPage', () => import('../features/team/auth/join-page.tsx')) },
      { path: '*', Component: NotFoundPage },
    ],
  },
];
