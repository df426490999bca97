import { Button } from '@mui/material';
import { type ReactElement, useState } from 'react';
import type { Role } from '../../../../domain/accounts/roles.ts';
import { useSession } from '../../../api/generated/accounts.ts';
import { Loaded } from '../../../ui/loading/page-states.tsx';
import { projectPath } from '../../../ui/navigation/project-paths.ts';
import { ROLES } from '../roles.ts';
import { AccountForm, NameField, PasswordField } from './account-form.tsx';
import { AuthLayout } from './auth-layout.tsx';
import { LogInForm } from './log-in.tsx';
import { WithSignOn } from './with-sign-on.tsx';

interface AcceptInvitationProps {
  token: string;
  projectId: string;
  role: Role;
  /** Whether the invitation hands over the solo work, which only a new account can take. */
  adopt: boolean;
  request: { isPending: boolean; error: Error | null };
  /** It is called without a name and a password to accept with the account that is logged in. */
  onAccept: (account: { name?: string; password?: string }) => void;
}

export function AcceptInvitation({
  token,
  projectId,
  role,
  adopt,
  request,
  onAccept,
}: AcceptInvitationProps): ReactElement {
  const session = useSession();
  const [chosen, choose] = useState<'new' | 'existing'>();
  const lead = `You are invited as ${ROLES[role].one}.${adopt ? ' Your account takes over the work done here before there were accounts.' : ''}`;
  return (
    <Loaded query={session}>
      {({ user }) => {
        const isNew = adopt || (chosen ? chosen === 'new' : !user);
        return (
          <AuthLayout title={`Join ${projectId}`} lead={lead}>
            <WithSignOn
              action="Join with single sign-on"
              parameters={{ token, return_to: projectPath(projectId, 'queues') }}
            >
              {isNew ? (
                <AccountForm
                  action="Make an account and join"
                  request={request}
                  onSubmit={({ name, password }) => onAccept({ name, password })}
                >
                  <NameField autoFocus helperText="You log in with it, and it stands beside your answers." />
                  <PasswordField isNew />
                </AccountForm>
              ) : user ? (
                <AccountForm action={`Join as ${user.name}`} request={request} onSubmit={() => onAccept({})} />
              ) : (
                <LogInForm />
              )}
              {!adopt && (
                <Button variant="text" onClick={() => choose(isNew ? 'existing' : 'new')} sx={{ my: -1 }}>
                  {isNew ? 'I already have an account' : 'Make a new account instead'}
                </Button>
              )}
            </WithSignOn>
          </AuthLayout>
        );
      }}
    </Loaded>
  );
}
