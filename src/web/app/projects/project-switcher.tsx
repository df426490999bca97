import { ChevronDown } from 'lucide-react';
import { Button, Divider, Menu, MenuItem } from '@mui/material';
import { type ReactElement, useState } from 'react';
import { Link } from 'react-router';
import { useProjects } from '../../api/generated/projects.ts';
import { color } from '../../ui/colors.ts';
import { projectPath, useProjectId } from '../../ui/navigation/project-paths.ts';
import { useUser } from '../../ui/session.ts';
import { useMenu } from '../../ui/use-menu.ts';
import { DeleteProjectDialog } from './delete-project-dialog.tsx';
import { NewProjectDialog } from './new-project-dialog.tsx';

export function ProjectSwitcher(): ReactElement {
  const current = useProjectId();
  const { admin } = useUser();
  const known = useProjects().data?.projects.map((project) => project.project_id) ?? [];
  const { button, menu } = useMenu();
  const [naming, setNaming] = useState(false);
  const [deleting, setDeleting] = useState(false);
  return (
    <>
      <Button
        variant="text"
        aria-label={`Project: ${spaced(current)}`}
        {...button}
        sx={{ px: 0.75, gap: 0.5, color: color.muted, fontWeight: 400 }}
      >
        {spaced(current)} <ChevronDown size={14} />
      </Button>
      <Menu {...menu} onClick={menu.onClose}>
        {[...new Set([...known, current])].map((id) => (
          <MenuItem key={id} component={Link} to={projectPath(id, 'queues')} selected={id === current}>
            {spaced(id)}
          </MenuItem>
        ))}
        {admin && <Divider />}
        {admin && <MenuItem onClick={() => setNaming(true)}>New project…</MenuItem>}
        {admin && (
          <MenuItem component={Link} to={projectPath(current, 'webhooks')}>
            Webhooks
          </MenuItem>
        )}
        {admin && known.includes(current) && (
          <MenuItem onClick={() => setDeleting(true)}>Delete this project…</MenuItem>
        )}
      </Menu>
      {deleting && (
        <DeleteProjectDialog
          projectId={current}
          next={known.find((id) => id !== current)}
          onClose={() => setDeleting(false)}
        />
      )}
      {naming && <NewProjectDialog near={current} onClose={() => setNaming(false)} />}
    </>
  );
}

function spaced(projectId: string): string {
  return projectId.replace('/', ' / ');
}
