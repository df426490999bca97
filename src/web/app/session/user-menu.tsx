import { Box, Button, Menu, MenuItem } from '@mui/material';
import { ChevronDown } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { Link, useNavigate } from 'react-router';
import { useLogOut } from '../../api/generated/accounts.ts';
import { isUnsaved } from '../../saving/entry.ts';
import { writeLastUserId } from '../../saving/last-user.ts';
import { useOutboxState } from '../../saving/use-outbox.ts';
import { color } from '../../ui/colors.ts';
import { ConfirmDialog } from '../../ui/dialogs/confirm-dialog.tsx';
import { useUser } from '../../ui/session.ts';
import { useToast } from '../../ui/toasts.tsx';
import { useMenu } from '../../ui/use-menu.ts';
import { pluralize } from '../../ui/format.ts';
import { tellOtherTabs, useResetSession } from './session-provider.tsx';

export function UserMenu(): ReactElement {
  const { name } = useUser();
  const outbox = useOutboxState();
  const entries = outbox.entries.filter(isUnsaved);
  const { mutate } = useLogOut();
  const navigate = useNavigate();
  const resetSession = useResetSession();
  const toast = useToast();
  const { button, menu } = useMenu();
  const [warning, setWarning] = useState(false);
  const leave = (): void => {
    writeLastUserId(undefined);
    tellOtherTabs('logged-out');
    void navigate('/');
    resetSession();
  };
  const logOut = (): void =>
    mutate(
      {},
      { onSuccess: leave, onError: ({ message }) => toast({ message: `You are still logged in. ${message}` }) },
    );
  // The outbox keeps sending while the warning is open, so the warning may no longer apply.
  if (warning && entries.length === 0) setWarning(false);
  return (
    <>
      <Button
        variant="text"
        aria-label={`Account: ${name}`}
        {...button}
        sx={{ ml: 'auto', mr: -0.75, px: 0.75, gap: 0.5, color: color.muted, fontWeight: 400 }}
      >
        <Box component="bdi" sx={{ maxWidth: { xs: 90, md: 220 }, overflow: 'hidden', textOverflow: 'ellipsis' }}>
          {name}
        </Box>
        <ChevronDown size={14} />
      </Button>
      <Menu {...menu} onClick={menu.onClose}>
        <MenuItem component={Link} to="/account">
          My account
        </MenuItem>
        <MenuItem onClick={entries.length > 0 ? () => setWarning(true) : logOut}>Log out</MenuItem>
      </Menu>
      {warning && (
        <ConfirmDialog
          title={`${pluralize(entries.length, 'submission has', 'submissions have')} not been saved`}
          action="Log out anyway"
          onConfirm={logOut}
          onClose={() => setWarning(false)}
        >
          {outbox.onlyInMemory
            ? 'This browser would not store your unsent work, so closing this tab loses it.'
            : 'Your unsent work stays in this browser, and is sent when you next log in here.'}
        </ConfirmDialog>
      )}
    </>
  );
}
