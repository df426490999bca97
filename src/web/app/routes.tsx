import { Navigate, type RouteObject } from 'react-router';
import { ANNOTATE_PAGE } from '../../domain/queues/queue.ts';
import { AnnotatePage } from '../features/annotate/annotate-page.tsx';
import { NotFoundPage, RequireManager } from './error-pages.tsx';
import { lazyPage } from './lazy-page.ts';
import { sdkLinks } from './sdk-links.tsx';
import { RequireLogIn } from './session/require-log-in.tsx';

const managerPages: RouteObject[] = [
  { path: 'queues/new', ...lazyPage('NewQueuePage', () => import('../features/queues/new-queue-page.tsx')) },
  { path: 'calls', ...lazyPage('CallsPage', () => import('../features/calls/calls-page.tsx')) },
  { path: 'calls/:callId', ...lazyPage('CallPage', () => import('../features/call/call-page.tsx')) },
  {
    path: 'objects/:objectId/versions/:version',
    ...lazyPage('ObjectPage', () => import('../features/objects/object-page.tsx')),
  },
  { path: 'connect', ...lazyPage('ConnectPage', () => import('../features/connect/connect-page.tsx')) },
  { path: 'import', ...lazyPage('ImportPage', () => import('../features/import/import-page.tsx')) },
  { path: 'scorers', ...lazyPage('ScorersPage', () => import('../features/scorers/scorers-page.tsx')) },
  {
    path: 'leaderboards',
    ...lazyPage('LeaderboardsPage', () => import('../features/leaderboards/leaderboards-page.tsx')),
  },
  {
    path: 'leaderboards/:objectId',
    ...lazyPage('LeaderboardPage', () => import('../features/leaderboards/leaderboard-page.tsx')),
  },
  { path: 'webhooks', ...lazyPage('WebhooksPage', () => import('../features/webhooks/webhooks-page.tsx')) },
  { path: 'team', ...lazyPage('TeamPage', () => import('../features/team/team-page.tsx')) },
];

const projectPages: RouteObject[] = [
  { index: true, element: <Navigate to="queues" replace /> },
  { path: 'queues', ...lazyPage('QueuesPage', () => import('../features/queues/queues-page.tsx')) },
  {
    path: 'queues/:queueId',
    ...lazyPage('QueuePage', () => import('../features/queues/queue-page.tsx')),
    children: [
      { index: true, ...lazyPage('ItemsTab', () => import('../features/items/items-tab.tsx')) },
      { path: 'results', ...lazyPage('ResultsTab', () => import('../features/results/results-tab.tsx')) },
      { path: 'notes', ...lazyPage('NotesTab', () => import('../features/notes/notes-tab.tsx')) },
      { path: 'flags', ...lazyPage('FlagsTab', () => import('../features/items/flags-tab.tsx')) },
      { path: 'judges', ...lazyPage('JudgesTab', () => import('../features/judges/judges-tab.tsx')) },
      { path: 'rules', ...lazyPage('RulesTab', () => import('../features/queues/rules-tab.tsx')) },
      { path: 'settings', ...lazyPage('SettingsTab', () => import('../features/queues/settings-tab.tsx')) },
    ],
  },
  { Component: RequireManager, children: managerPages },
  ...sdkLinks,
];

const gatedPages: RouteObject[] = [
  { index: true, ...lazyPage('HomePage', () => import('./home-page.tsx')) },
  {
    ...lazyPage('PlainShell', () => import('./shell.tsx')),
    children: [{ path: 'account', ...lazyPage('AccountPage', () => import('../features/team/account-page.tsx')) }],
  },
  { path: ':entity/:project', ...lazyPage('Shell', () => import('./shell.tsx')), children: projectPages },
  { path: ANNOTATE_PAGE, Component: AnnotatePage },
  {
    path: ':entity/:project/queues/:queueId/adjudicate',
    Component: RequireManager,
    children: [
      { index: true, ...lazyPage('AdjudicatePage', () => import('../features/adjudicate/adjudicate-page.tsx')) },
    ],
  },
];

export const routes: RouteObject[] = [
  { Component: RequireLogIn, children: gatedPages },
  { path: 'join', ...lazyPage('JoinPage', () => import('../features/team/auth/join-page.tsx')) },
  { path: 'sign-on', ...lazyPage('SignOnPage', () => import('../features/team/auth/sign-on-page.tsx')) },
  { path: '*', Component: NotFoundPage },
];
