import { Button, Divider, Stack } from '@mui/material';
import type { ReactNode } from 'react';
import { SIGN_ON_PATH } from '../../../../domain/accounts/account.ts';
import { useSession } from '../../../api/generated/accounts.ts';

interface WithSignOnProps {
  /** The label of the button. */
  action: string;
  /** The sign-on page reads these from its address. */
  parameters: Partial<Record<'return_to' | 'token' | 'adopt' | 'connect', string>>;
  /** If true, this page stays as it is, with any work that it holds. */
  inNewTab?: boolean;
  /** The form that does the same with a password. */
  children?: ReactNode;
}

/** Offers single sign-on if the server has it, and the form unless passwords are turned off. */
export function WithSignOn({ action, parameters, inNewTab = false, children }: WithSignOnProps): ReactNode {
  const { data, isPending } = useSession();
  const signOn = data?.single_sign_on;
  if (!signOn) return isPending ? null : children;
  const hasForm = signOn.passwords_too && children !== undefined;
  return (
    <Stack sx={{ gap: 2 }}>
      <Button
        variant={hasForm ? undefined : 'contained'}
        autoFocus={!signOn.passwords_too && !parameters.connect}
        onClick={() =>
          open(`${SIGN_ON_PATH}#${String(new URLSearchParams(parameters))}`, inNewTab ? '_blank' : '_self')
        }
      >
        {action}
      </Button>
      {hasForm && <Divider>or</Divider>}
      {hasForm && children}
    </Stack>
  );
}
