import { Button } from '@mui/material';
import type { ReactElement } from 'react';
import { Link, useLocation } from 'react-router';
import { useLink, useRedeemLink, useSession } from '../../../api/generated/accounts.ts';
import { Loaded } from '../../../ui/loading/page-states.tsx';
import { projectPath } from '../../../ui/navigation/project-paths.ts';
import { AcceptInvitation } from './accept-invitation.tsx';
import { AccountForm, NameField, PasswordField } from './account-form.tsx';
import { AuthLayout } from './auth-layout.tsx';
import { FirstAccountForm } from './first-account-form.tsx';
import { WithSignOn } from './with-sign-on.tsx';

/** The page that every one-time link opens. */
export function JoinPage(): ReactElement {
  const token = useLocation().hash.slice(1);
  return <LinkPage key={token} token={token} />;
}

function LinkPage({ token }: { token: string }): ReactElement {
  const link = useLink({ token }, { staleTime: Infinity });
  const hasSignOn = useSession().data?.single_sign_on !== undefined;
  const redemption = useRedeemLink();
  const projectId = link.data?.project_id;
  // The app is reloaded, since the user may have changed. `replace` also removes the token from the history.
  const enter = (): void => location.replace(projectId ? projectPath(projectId, 'queues') : '/');
  const redeem = (account: { name?: string; password?: string; adopt?: boolean }): void =>
    redemption.mutate({ token, ...account }, { onSuccess: enter });
  const request = { isPending: redemption.isPending || redemption.isSuccess, error: redemption.error };

  if (link.error && !link.error.isTransient) {
    return (
      <AuthLayout
        title="This link does not work"
        lead="It has been used, has expired, was revoked, or was not copied whole. Ask for a new one."
      >
        <Button component={Link} to="/">
          I already have an account
        </Button>
      </AuthLayout>
    );
  }
  return (
    <Loaded query={link}>
      {({ kind, name, project_id, role, adopt }) =>
        project_id !== null && role !== null ? (
          <AcceptInvitation
            token={token}
            projectId={project_id}
            role={role}
            adopt={adopt}
            request={request}
            onAccept={redeem}
          />
        ) : kind === 'setup' ? (
          <AuthLayout
            title="Make the first account"
            lead="It is an admin: it manages every project, and invites the others."
          >
            <WithSignOn action="Make it with single sign-on" parameters={{ token, adopt: 'yes' }}>
              <FirstAccountForm request={request} onSubmit={redeem} />
            </WithSignOn>
          </AuthLayout>
        ) : (
          <AuthLayout
            title={hasSignOn ? 'Choose how you log in' : 'Set your password'}
            lead="This logs you in here, and out everywhere else."
          >
            <WithSignOn action={`Use single sign-on as ${name ?? ''}`} parameters={{ token }}>
              <AccountForm
                action="Set the password"
                request={request}
                onSubmit={({ password }) => redeem({ password })}
              >
                <NameField readOnly defaultValue={name} />
                <PasswordField autoFocus isNew />
              </AccountForm>
            </WithSignOn>
          </AuthLayout>
        )
      }
    </Loaded>
  );
}
