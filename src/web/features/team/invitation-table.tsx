import { Button, Table, TableBody, TableCell, TableHead, TableRow } from '@mui/material';
import type { ReactElement } from 'react';
import type { Invitation } from '../../../domain/accounts/account.ts';
import { useRevokeInvitation } from '../../api/generated/team.ts';
import { Badge } from '../../ui/badges/badge.tsx';
import { color } from '../../ui/colors.ts';
import { useProjectId } from '../../ui/navigation/project-paths.ts';
import { useToast } from '../../ui/toasts.tsx';
import { formatExpiry } from './link-dialog.tsx';
import { ROLES } from './roles.ts';

const wideOnly = { display: { xs: 'none', sm: 'table-cell' } };

export function InvitationTable({ invitations }: { invitations: Invitation[] }): ReactElement {
  const projectId = useProjectId();
  const toast = useToast();
  const { mutate } = useRevokeInvitation();
  const revoke = (id: string): void =>
    mutate({ project_id: projectId, invitation_id: id }, { onError: ({ message }) => toast({ message }) });
  return (
    <Table>
      <TableHead>
        <TableRow>
          <TableCell>For</TableCell>
          <TableCell>Role</TableCell>
          <TableCell sx={wideOnly}>Made by</TableCell>
          <TableCell sx={wideOnly}>Expires</TableCell>
          <TableCell aria-label="Actions" />
        </TableRow>
      </TableHead>
      <TableBody sx={{ '& bdi': { overflowWrap: 'anywhere' } }}>
        {invitations.map(({ id, label, role, adopt, created_by, expires_at }) => (
          <TableRow key={id}>
            <TableCell component="th" scope="row" sx={label ? { fontWeight: 600 } : { color: color.muted }}>
              <bdi>{label || 'Not named'}</bdi>
            </TableCell>
            <TableCell>
              {ROLES[role].label} {adopt && <Badge>Takes over the solo work</Badge>}
            </TableCell>
            <TableCell sx={wideOnly}>
              <bdi>{created_by}</bdi>
            </TableCell>
            <TableCell sx={{ ...wideOnly, color: color.muted }}>{formatExpiry(expires_at)}</TableCell>
            <TableCell align="right">
              <Button size="small" onClick={() => revoke(id)}>
                Revoke
              </Button>
            </TableCell>
          </TableRow>
        ))}
      </TableBody>
    </Table>
  );
}
