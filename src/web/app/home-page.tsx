import { Button } from '@mui/material';
import type { ReactElement } from 'react';
import { Navigate } from 'react-router';
import { useSession } from '../api/generated/accounts.ts';
import { useProjects } from '../api/generated/projects.ts';
import { EmptyState, Loaded } from '../ui/loading/page-states.tsx';
import { projectPath } from '../ui/navigation/project-paths.ts';
import { useUser } from '../ui/session.ts';
import { projectToOpen } from './projects/last-project.ts';
import { PlainShell } from './shell.tsx';

export function HomePage(): ReactElement {
  const { admin, roles } = useUser();
  const own = Object.keys(roles).sort();
  if (admin) return <RedirectToAnyProject />;
  if (own.length > 0) return <RedirectToProject among={own} />;
  return (
    <PlainShell>
      <NoProject />
    </PlainShell>
  );
}

function RedirectToProject({ among }: { among: string[] }): ReactElement {
  return <Navigate replace to={projectPath(projectToOpen(among), 'queues')} />;
}

function RedirectToAnyProject(): ReactElement {
  return (
    <Loaded query={useProjects()}>
      {({ projects }) => <RedirectToProject among={projects.map(({ project_id }) => project_id)} />}
    </Loaded>
  );
}

function NoProject(): ReactElement {
  const { refetch } = useSession();
  return (
    <EmptyState
      title="You are not in any project"
      actions={<Button onClick={() => void refetch()}>Check again</Button>}
    >
      Ask a project’s manager for an invitation link, or an admin to add you.
    </EmptyState>
  );
}
