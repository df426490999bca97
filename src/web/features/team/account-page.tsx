import { Alert, Box, Button, Stack, TextField } from '@mui/material';
import { type ReactElement, type SyntheticEvent, useState } from 'react';
import { Link, Navigate } from 'react-router';
import { useChangePassword, useCreateApiKey, useSession } from '../../api/generated/accounts.ts';
import { CodeSnippet } from '../../ui/code-snippet.tsx';
import { hairline } from '../../ui/colors.ts';
import { Page } from '../../ui/page.tsx';
import { Section } from '../../ui/section.tsx';
import { useCurrentSession, useUser } from '../../ui/session.ts';
import { useToast } from '../../ui/toasts.tsx';
import { ApiKeyList } from './api-key-list.tsx';
import { AccountForm, PasswordField } from './auth/account-form.tsx';
import { WithSignOn } from './auth/with-sign-on.tsx';

export function AccountPage(): ReactElement {
  const { user, solo } = useCurrentSession();
  const signOn = useSession().data?.single_sign_on;
  if (solo) return <Navigate replace to="/" />;
  return (
    <Page
      title="My account"
      subtitle={`You are logged in as ${user.name}${user.admin ? ', an admin' : ''}.`}
      maxWidth={704}
      actions={
        <Button component={Link} to="/">
          Back to the queues
        </Button>
      }
    >
      <Section title="API keys" lead="With a key, code acts as you, in all of your projects.">
        <OwnKeys />
      </Section>
      {signOn?.passwords_too && (
        <Section
          title="Single sign-on"
          lead="Connect your company's log-in to this account, and use it instead of a password."
        >
          <Box sx={{ px: 1.5, py: 2, maxWidth: 380 }}>
            <WithSignOn action="Connect single sign-on" parameters={{ connect: 'yes', return_to: '/' }} />
          </Box>
        </Section>
      )}
      {signOn?.passwords_too !== false && (
        <Section title="Password" lead="A new one logs you out everywhere else. Your keys keep working.">
          <PasswordChange />
        </Section>
      )}
    </Page>
  );
}

function OwnKeys(): ReactElement {
  const creation = useCreateApiKey();
  const [label, setLabel] = useState('');
  const create = (event: SyntheticEvent): void => {
    event.preventDefault();
    creation.mutate({ label: label.trim() }, { onSuccess: () => setLabel('') });
  };
  return (
    <>
      <Stack component="form" onSubmit={create} sx={{ gap: 1.5, px: 1.5, py: 2, borderBottom: hairline }}>
        <Stack direction="row" sx={{ gap: 1 }}>
          <TextField
            label="What it is for"
            value={label}
            onChange={(event) => setLabel(event.target.value)}
            slotProps={{ htmlInput: { maxLength: 100, dir: 'auto' } }}
            sx={{ flex: 1 }}
          />
          <Button type="submit" loading={creation.isPending}>
            Make a key
          </Button>
        </Stack>
        {creation.error && <Alert severity="error">{creation.error.message}</Alert>}
        {creation.data && <CodeSnippet label="Your new key. It is shown only this once." code={creation.data.key} />}
      </Stack>
      <ApiKeyList userId={useUser().id} onRevoked={(id) => id === creation.data?.id && creation.reset()} />
    </>
  );
}

function PasswordChange(): ReactElement {
  const { name } = useUser();
  const change = useChangePassword();
  const toast = useToast();
  const [changes, setChanges] = useState(0);
  const onSuccess = (): void => {
    setChanges(changes + 1);
    toast({ message: 'Your password is changed.' });
  };
  return (
    <Box sx={{ px: 1.5, py: 2, maxWidth: 380 }}>
      <AccountForm
        key={changes}
        action="Change the password"
        request={change}
        onSubmit={({ current_password, password }) => change.mutate({ current_password, password }, { onSuccess })}
      >
        {/* Tells a password manager which entry to update. */}
        <input hidden readOnly autoComplete="username" value={name} />
        <PasswordField name="current_password" label="Current password" />
        <PasswordField isNew label="New password" />
      </AccountForm>
    </Box>
  );
}
