import { Button } from '@mui/material';
import type { ReactElement } from 'react';
import { Link, Outlet, useRouteError } from 'react-router';
import { messageOf } from '../../domain/refusal.ts';
import { EmptyState, ErrorState } from '../ui/page-states.tsx';
import { pageOf, useProjectId } from '../ui/project.ts';
import { useManages } from '../ui/session.ts';

export function MissingPage(): ReactElement {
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

export function BrokenPage(): ReactElement {
  return (
    <main>
      <ErrorState error={new Error(messageOf(useRouteError()))} onRetry={() => location.reload()} />
    </main>
  );
}

export function NotAMember(): ReactElement {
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
export function ForManagers(): ReactElement {
  const projectId = useProjectId();
  if (useManages()) return <Outlet />;
  return (
    <EmptyState
      title="This page is for managers"
      actions={
        <Button component={Link} to={pageOf(projectId, 'queues')}>
          Go to your queues
        </Button>
      }
    >
      You are an annotator in {projectId}. One of its managers can change that.
    </EmptyState>
  );
}
