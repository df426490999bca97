import { Alert, Button, Link } from '@mui/material';
import { KeyRound } from 'lucide-react';
import type { ReactElement } from 'react';
import { Link as RouterLink } from 'react-router';
import type { useCreateApiKey } from '../../api/generated/accounts.ts';
import { useProjectId } from '../../ui/navigation/project-paths.ts';

export function ApiKeyPrompt({ creation }: { creation: ReturnType<typeof useCreateApiKey> }): ReactElement {
  const label = `Logging to ${useProjectId()}`.slice(0, 100);
  return (
    <Alert
      role="status"
      severity={creation.error ? 'error' : creation.data ? 'success' : 'warning'}
      iconMapping={{ warning: <KeyRound size={20} /> }}
      slotProps={{ action: { sx: { p: 0, m: 0, ml: 'auto', pl: 1 } } }}
      action={
        !creation.data && (
          <Button size="small" loading={creation.isPending} onClick={() => creation.mutate({ label })}>
            Make a key
          </Button>
        )
      }
    >
      {creation.data ? (
        <>
          Your new key is in the lines below, only this once. It acts as you until you revoke it in{' '}
          <Link component={RouterLink} to="/account" underline="always">
            your account
          </Link>
          .
        </>
      ) : (
        (creation.error?.message ?? 'This server has accounts, so your code needs an API key.')
      )}
    </Alert>
  );
}
