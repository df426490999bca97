import { Alert, Button, Dialog, DialogActions, DialogContent, DialogTitle, TextField, Typography } from '@mui/material';
import { type ReactElement, type SyntheticEvent, useState } from 'react';
import { useNavigate } from 'react-router';
import { DEFAULT_PROJECT } from '../../../domain/common-schemas.ts';
import { useDeleteProject } from '../../api/generated/projects.ts';
import { projectPath } from '../../ui/navigation/project-paths.ts';
import { useToast } from '../../ui/toasts.tsx';

interface DeleteProjectDialogProps {
  projectId: string;
  /** The project to open afterwards, if there is another. */
  next: string | undefined;
  onClose: () => void;
}

export function DeleteProjectDialog({ projectId, next, onClose }: DeleteProjectDialogProps): ReactElement {
  const navigate = useNavigate();
  const toast = useToast();
  const deletion = useDeleteProject();
  const [name, setName] = useState('');
  const matches = name.trim().replace(/\s*\/\s*/, '/') === projectId;
  const leave = ({ wiped }: { wiped: boolean }): void => {
    toast({ message: `Deleted ${projectId}${wiped ? '' : '. Its bytes are still being removed from the disk.'}` });
    onClose();
    void navigate(projectPath(next ?? DEFAULT_PROJECT, 'queues'));
  };
  const submit = (event: SyntheticEvent): void => {
    event.preventDefault();
    if (matches && !deletion.isPending) deletion.mutate({ project_id: projectId }, { onSuccess: leave });
  };
  return (
    <Dialog open onClose={deletion.isPending ? undefined : onClose} maxWidth="xs" fullWidth disableRestoreFocus>
      <form onSubmit={submit}>
        <DialogTitle sx={{ overflowWrap: 'anywhere' }}>Delete {projectId}?</DialogTitle>
        <DialogContent sx={{ display: 'grid', gap: 2 }}>
          <Typography>
            All its calls, queues, answers, scorers, datasets and files are erased, and its members lose their roles in
            it. This cannot be undone. Earlier backups and exports keep their copies.
          </Typography>
          <TextField
            autoFocus
            fullWidth
            autoComplete="off"
            label="The project’s name"
            value={name}
            onChange={(event) => setName(event.target.value)}
            helperText={`Type ${projectId} to confirm.`}
          />
          {deletion.error && <Alert severity="error">{deletion.error.message}</Alert>}
        </DialogContent>
        <DialogActions>
          <Button disabled={deletion.isPending} onClick={onClose}>
            Cancel
          </Button>
          <Button type="submit" variant="contained" color="error" disabled={!matches}>
            {deletion.isPending ? 'Deleting…' : 'Delete project'}
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}
