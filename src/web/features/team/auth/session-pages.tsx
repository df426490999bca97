// The pages that replace the app when logging in would not help.
import { Button, Typography } from '@mui/material';
import type { ReactElement } from 'react';
import { CodeSnippet } from '../../../ui/code-snippet.tsx';
import type { CurrentSession } from '../../../ui/session.ts';
import { AuthLayout } from './auth-layout.tsx';

export function SetupPage(): ReactElement {
  return (
    <AuthLayout
      title="This server has no account yet"
      lead="Other machines can reach it, so it stays closed until it has one. Open the link that it printed in its terminal when it started."
    >
      <Typography color="textSecondary">A restart prints a new link. So does this, on the server:</Typography>
      <CodeSnippet label="Shell" code={`heddle user add NAME --role admin --adopt \\\n  --url ${location.origin}`} />
    </AuthLayout>
  );
}

interface OtherPersonPageProps {
  name: string;
  /** The user whose pages were on screen. */
  last: CurrentSession;
  onContinue: () => void;
}

/** Appears when someone else has logged in, so that nobody goes on annotating under another name without noticing. */
export function OtherPersonPage({ name, last, onContinue }: OtherPersonPageProps): ReactElement {
  const lead = last.solo
    ? 'Any unsent solo work stays in this browser, until an account that takes over the solo work logs in here.'
    : `Any unsent work of ${last.user.name} stays in this browser, and is sent when they log in here again.`;
  return (
    <AuthLayout title={`${name} is logged in now`} lead={lead}>
      <Button variant="contained" onClick={onContinue} sx={{ whiteSpace: 'normal' }}>
        Continue as {name}
      </Button>
    </AuthLayout>
  );
}
