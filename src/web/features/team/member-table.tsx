import { MenuItem, Select, Stack, Table, TableBody, TableCell, TableHead, TableRow } from '@mui/material';
import type { ReactElement } from 'react';
import type { Member } from '../../../domain/accounts/account.ts';
import { getRole, type Role, role as anyRole } from '../../../domain/accounts/roles.ts';
import { Badge } from '../../ui/badges/badge.tsx';
import { color } from '../../ui/colors.ts';
import { useProjectId } from '../../ui/navigation/project-paths.ts';
import { useUser } from '../../ui/session.ts';
import { MemberMenu } from './member-menu.tsx';
import { ROLES } from './roles.ts';
import { type MemberActions, useMemberActions } from './use-member-actions.ts';

export function MemberTable({ members }: { members: Member[] }): ReactElement {
  const actions = useMemberActions();
  return (
    <Table sx={{ tableLayout: 'fixed' }}>
      <TableHead>
        <TableRow>
          <TableCell>Name</TableCell>
          <TableCell sx={{ width: { xs: 150, sm: 220 } }}>Role</TableCell>
          <TableCell aria-label="Actions" sx={{ width: 52 }} />
        </TableRow>
      </TableHead>
      <TableBody>
        {members.map((member) => (
          <MemberRow key={member.id} member={member} actions={actions} />
        ))}
      </TableBody>
    </Table>
  );
}

function MemberRow({ member, actions }: { member: Member; actions: MemberActions }): ReactElement {
  const user = useUser();
  const role = getRole(member, useProjectId());
  const isMe = member.id === user.id;
  return (
    <TableRow sx={{ height: 53 }}>
      <TableCell component="th" scope="row">
        <Stack direction="row" sx={{ alignItems: 'center', flexWrap: 'wrap', columnGap: 1, overflowWrap: 'anywhere' }}>
          <bdi style={{ fontWeight: 600, color: member.active ? undefined : color.muted }}>{member.name}</bdi>
          {isMe && <Badge>You</Badge>}
          {!member.active && <Badge tone="warning">Deactivated</Badge>}
          {member.active && !member.has_password && !member.has_single_sign_on && <Badge>No password yet</Badge>}
        </Stack>
      </TableCell>
      <TableCell>
        {member.admin ? (
          'Admin of every project'
        ) : isMe && role ? (
          ROLES[role].label
        ) : (
          <Select<Role | ''>
            fullWidth
            displayEmpty
            value={role ?? ''}
            renderValue={(value) => (value ? ROLES[value].label : 'Add as…')}
            onChange={({ target }) => actions.setRole(member, anyRole.parse(target.value))}
            slotProps={{ input: { 'aria-label': `Role of ${member.name}`, sx: { py: 0.75 } } }}
            sx={{ fontSize: 'inherit' }}
          >
            {anyRole.options.map((option) => (
              <MenuItem key={option} value={option}>
                {ROLES[option].label}
              </MenuItem>
            ))}
          </Select>
        )}
      </TableCell>
      <TableCell>
        {!isMe && (user.admin || !member.admin) && <MemberMenu member={member} actions={actions} />}
      </TableCell>
    </TableRow>
  );
}
