import { Button } from '@mui/material';
import type { ReactElement } from 'react';
import { Link, Outlet } from 'react-router';
import { EmptyState, ErrorState } from '../ui/loading/page-states.tsx';
import { projectPath, useProjectId } from '../ui/navigation/project-paths.ts';
import { useIsManager } from '../ui/session.ts';

export function NotFoundPage(): ReactElement {
  return (
    <main>
      <EmptyState
        title="There is no such page"
        actions={
          <Button component={Link} to="/">
            Go to the queues
          </Button>
        }
      />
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
      actions={
        <Button component={Link} to="/">
          Go to your projects
        </Button>
      }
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
      actions={
        <Button component={Link} to={projectPath(projectId, 'queues')}>
          Go to your queues
        </Button>
      }
    >
      You are an annotator in {projectId}. One of its managers can change that.
    </EmptyState>
  );
}
