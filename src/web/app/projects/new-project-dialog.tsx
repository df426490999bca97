import { Button, Dialog, DialogActions, DialogContent, DialogTitle, TextField } from '@mui/material';
import { type ReactElement, type SyntheticEvent, useState } from 'react';
import { useNavigate } from 'react-router';
import { projectId } from '../../../domain/common-schemas.ts';
import { projectPath } from '../../ui/navigation/project-paths.ts';

export function NewProjectDialog({ near, onClose }: { near: string; onClose: () => void }): ReactElement {
  const navigate = useNavigate();
  const [name, setName] = useState(near.slice(0, near.indexOf('/') + 1));
  const [fault, setFault] = useState<string>();
  const open = (event: SyntheticEvent): void => {
    event.preventDefault();
    const { data, error } = projectId.safeParse(name.trim().replace(/\s*\/\s*/, '/'));
    if (error) return setFault(error.issues[0]?.message);
    onClose();
    void navigate(projectPath(data, 'queues'));
  };
  return (
    <Dialog open onClose={onClose} maxWidth="xs" fullWidth disableRestoreFocus>
      <form onSubmit={open}>
        <DialogTitle>New project</DialogTitle>
        <DialogContent>
          <TextField
            autoFocus
            fullWidth
            margin="dense"
            label="Team and project"
            value={name}
            onChange={(event) => setName(event.target.value)}
            error={fault !== undefined}
            helperText={fault ?? 'Such as acme/support. It is saved with the first thing you put in it.'}
          />
        </DialogContent>
        <DialogActions>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="contained">
            Open
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}
