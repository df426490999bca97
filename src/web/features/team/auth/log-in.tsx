import { Dialog, DialogContent, DialogTitle, Typography } from '@mui/material';
import { type ReactElement, useRef } from 'react';
import { SIGN_ON_PATH } from '../../../../domain/accounts/account.ts';
import { useLogIn } from '../../../api/generated/accounts.ts';
import { useCurrentSession } from '../../../ui/session.ts';
import { AccountForm, NameField, PasswordField } from './account-form.tsx';
import { AuthLayout } from './auth-layout.tsx';
import { WithSignOn } from './with-sign-on.tsx';

const SIGN_ON = 'Log in with single sign-on';

export function LogInForm({ knownName }: { knownName?: string }): ReactElement {
  const logIn = useLogIn();
  const passwordInput = useRef<HTMLInputElement>(null);
  return (
    <AccountForm
      action="Log in"
      request={logIn}
      onSubmit={({ name, password }) =>
        logIn.mutate({ name, password }, { onError: () => passwordInput.current?.select() })
      }
    >
      <NameField autoFocus={knownName === undefined} defaultValue={knownName} />
      <PasswordField autoFocus={knownName !== undefined} inputRef={passwordInput} />
    </AccountForm>
  );
}

export function LogInPage(): ReactElement {
  return (
    <AuthLayout title="Log in">
      <WithSignOn action={SIGN_ON} parameters={{ return_to: location.pathname + location.search }}>
        <LogInForm />
      </WithSignOn>
      <Typography variant="body2" color="textSecondary">
        No account? Ask a manager for an invitation link. If you are locked out, an admin can send you a link that lets
        you in.
      </Typography>
    </AuthLayout>
  );
}

/** Covers the page when the user's session has ended. Only logging in closes it. */
export function LogInDialog(): ReactElement {
  const { user, solo } = useCurrentSession();
  return (
    <Dialog open maxWidth="xs" fullWidth>
      <DialogTitle>{solo ? 'This server now has accounts' : 'Log in again'}</DialogTitle>
      <DialogContent>
        <Typography color="textSecondary" sx={{ mb: 2.5 }}>
          {solo
            ? 'Nothing is lost. Log in with the account that took over the solo work, and carry on.'
            : 'Your log-in has ended. Nothing is lost: this page stays as it is, and unsent work is sent once you are back.'}
        </Typography>
        <WithSignOn inNewTab action={SIGN_ON} parameters={{ return_to: SIGN_ON_PATH }}>
          <LogInForm knownName={solo ? undefined : user.name} />
        </WithSignOn>
      </DialogContent>
    </Dialog>
  );
}
