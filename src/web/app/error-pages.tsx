import type { ReactElement } from 'react';
import { Outlet } from 'react-router';
import { LightLink } from '../ui/light/light-button.tsx';
import { EmptyState, ErrorState } from '../ui/loading/page-states.tsx';
import { projectPath, useProjectId } from '../ui/navigation/project-paths.ts';
import { useIsManager } from '../ui/session.ts';

export function NotFoundPage(): ReactElement {
  return (
    <main>
      <EmptyState title="There is no such page" actions={<LightLink to="/">Go to the queues</LightLink>} />
    </main>
  );
}

export function RouteErrorPage({ reason }: { reason: string }): ReactElement {
  return (
    <main>
      <ErrorState error={new Error(reason)} onRetry={() => location.reload()} />
    </main>
  );
}

export function NotAMemberPage(): ReactElement {
  return (
    <EmptyState
      title="You are not a member of this project"
      actions={<LightLink to="/">Go to your projects</LightLink>}
    >
      A manager of {useProjectId()} can send you an invitation link.
    </EmptyState>
  );
}

/** Shows its child routes to a manager of the project, and an explanation to anyone else. */
export function RequireManager(): ReactElement {
  const projectId = useProjectId();
  if (useIsManager()) return <Outlet />;
  return (
    <EmptyState
      title="This page is for managers"
      actions={<LightLink to={projectPath(projectId, 'queues')}>Go to your queues</LightLink>}
    >
      You are an annotator in {projectId}. One of its managers can change that.
    </EmptyState>
  );
}
