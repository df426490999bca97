import { Button, Dialog, DialogActions, DialogContent, DialogTitle, IconButton, Menu, MenuItem } from '@mui/material';
import { Ellipsis } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { Member } from '../../../domain/accounts/account.ts';
import { getRole } from '../../../domain/accounts/roles.ts';
import { useCreateResetLink } from '../../api/generated/team.ts';
import { color } from '../../ui/colors.ts';
import { ConfirmDialog } from '../../ui/dialogs/confirm-dialog.tsx';
import { useProjectId } from '../../ui/navigation/project-paths.ts';
import { useUser } from '../../ui/session.ts';
import { useToast } from '../../ui/toasts.tsx';
import { useMenu } from '../../ui/use-menu.ts';
import { ApiKeyList } from './api-key-list.tsx';
import { LinkDialog } from './link-dialog.tsx';
import type { MemberActions } from './use-member-actions.ts';

export function MemberMenu({ member, actions }: { member: Member; actions: MemberActions }): ReactElement {
  const { admin } = useUser();
  const projectId = useProjectId();
  const toast = useToast();
  const resetLink = useCreateResetLink();
  const { button, menu } = useMenu();
  const [dialog, setDialog] = useState<'keys' | 'removal'>();
  const closeDialog = (): void => setDialog(undefined);
  const makeLink = (): void =>
    resetLink.mutate({ user_id: member.id }, { onError: ({ message }) => toast({ message }) });
  const remove = (): void => actions.setRole(member, null);
  return (
    <>
      <IconButton aria-label={`Actions for ${member.name}`} {...button}>
        <Ellipsis size={16} />
      </IconButton>
      <Menu {...menu} onClick={menu.onClose}>
        {admin && member.active && <MenuItem onClick={makeLink}>Make a password link</MenuItem>}
        {admin && <MenuItem onClick={() => setDialog('keys')}>API keys…</MenuItem>}
        {admin && (
          <MenuItem onClick={() => actions.setAdmin(member, !member.admin)}>
            {member.admin ? 'Take admin rights away' : 'Make an admin'}
          </MenuItem>
        )}
        {!member.admin && getRole(member, projectId) && (
          <MenuItem onClick={admin ? remove : () => setDialog('removal')}>Remove from this project</MenuItem>
        )}
        {admin && (
          <MenuItem
            onClick={() => actions.setActive(member, !member.active)}
            sx={{ color: member.active ? color.danger : undefined }}
          >
            {member.active ? 'Deactivate' : 'Reactivate'}
          </MenuItem>
        )}
      </Menu>
      {resetLink.data && (
        <LinkDialog title={`Password link for ${member.name}`} link={resetLink.data} onClose={resetLink.reset}>
          Whoever opens it chooses this account’s password, which ends its other log-ins.
        </LinkDialog>
      )}
      {dialog === 'keys' && (
        <Dialog open onClose={closeDialog} maxWidth="sm" fullWidth>
          <DialogTitle>API keys of {member.name}</DialogTitle>
          <DialogContent sx={{ px: 1.5 }}>
            <ApiKeyList userId={member.id} />
          </DialogContent>
          <DialogActions>
            <Button onClick={closeDialog}>Done</Button>
          </DialogActions>
        </Dialog>
      )}
      {dialog === 'removal' && (
        <ConfirmDialog title={`Remove ${member.name}?`} action="Remove" onConfirm={remove} onClose={closeDialog}>
          Their answers stay. To come back into {projectId}, they need a new invitation.
        </ConfirmDialog>
      )}
    </>
  );
}
