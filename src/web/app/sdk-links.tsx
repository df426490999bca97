// Maps the URLs that Weave's SDKs print to Heddle's pages. Both are relative to the project's URL.
import type { ReactElement } from 'react';
import { generatePath, Navigate, type RouteObject, useParams } from 'react-router';
import { projectPath, useProjectId } from '../ui/navigation/project-paths.ts';

const FORWARDS = {
  'r/call/:id': 'calls/:id',
  'weave/calls/:id': 'calls/:id',
  'weave/objects/:id/versions/:version': 'objects/:id/versions/:version',
  'weave/ops/:id/versions/:version': 'objects/:id/versions/:version',
  'weave/leaderboards/:id': 'leaderboards/:id',
  'weave/*': 'calls',
};

function Forward({ to }: { to: string }): ReactElement {
  return <Navigate replace to={`${projectPath(useProjectId())}/${generatePath(to, useParams())}`} />;
}

export const sdkLinks: RouteObject[] = Object.entries(FORWARDS).map(([path, to]) => ({
  path,
  element: <Forward to={to} />,
}));
