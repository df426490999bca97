import {
  Alert,
  Button,
  Checkbox,
  Dialog,
  DialogActions,
  DialogContent,
  DialogTitle,
  Radio,
  RadioGroup,
  TextField,
} from '@mui/material';
import { type ReactElement, type SyntheticEvent, useState } from 'react';
import { type Role, role as anyRole } from '../../../domain/accounts/roles.ts';
import { useInvite } from '../../api/generated/team.ts';
import { ExplainedChoice } from '../../ui/explained-choice.tsx';
import { useProjectId } from '../../ui/navigation/project-paths.ts';
import { LinkDialog } from './link-dialog.tsx';
import { ROLES } from './roles.ts';

interface InviteDialogProps {
  /** Whether no account owns the solo work yet, and the user may assign it. */
  adoptable: boolean;
  onClose: () => void;
}

export function InviteDialog({ adoptable, onClose }: InviteDialogProps): ReactElement {
  const projectId = useProjectId();
  const invite = useInvite();
  const [label, setLabel] = useState('');
  const [role, setRole] = useState<Role>('annotator');
  const [adopt, setAdopt] = useState(false);
  const submit = (event: SyntheticEvent): void => {
    event.preventDefault();
    invite.mutate({ project_id: projectId, role, label: label.trim(), adopt });
  };
  if (invite.data) {
    return (
      <LinkDialog title={label.trim() ? `Invitation for ${label}` : 'Invitation'} link={invite.data} onClose={onClose}>
        Whoever opens it joins {projectId} as {ROLES[role].one}.
      </LinkDialog>
    );
  }
  return (
    <Dialog open onClose={onClose} maxWidth="xs" fullWidth>
      <form onSubmit={submit}>
        <DialogTitle>Invite someone</DialogTitle>
        <DialogContent sx={{ display: 'grid', gap: 2.5 }}>
          <TextField
            autoFocus
            margin="dense"
            label="For whom"
            value={label}
            onChange={(event) => setLabel(event.target.value)}
            helperText="Optional, to tell invitations apart. They choose their own name."
            slotProps={{ htmlInput: { maxLength: 100, dir: 'auto' } }}
          />
          <RadioGroup aria-label="Role" value={role} onChange={(_, to) => setRole(anyRole.parse(to))} sx={{ gap: 1.5 }}>
            {anyRole.options.map((option) => (
              <ExplainedChoice key={option} value={option} label={ROLES[option].label} control={<Radio />}>
                {ROLES[option].meaning}
              </ExplainedChoice>
            ))}
          </RadioGroup>
          {adoptable && (
            <ExplainedChoice
              label="Takes over the solo work"
              control={<Checkbox checked={adopt} onChange={(_, checked) => setAdopt(checked)} />}
            >
              Answers given before there were accounts become theirs.
            </ExplainedChoice>
          )}
          {invite.error && <Alert severity="error">{invite.error.message}</Alert>}
        </DialogContent>
        <DialogActions>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="contained" loading={invite.isPending}>
            Make a link
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}
