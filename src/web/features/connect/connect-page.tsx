import { Link, Stack, Tab, Tabs, Typography } from '@mui/material';
import type { ReactElement } from 'react';
import { Link as RouterLink } from 'react-router';
import { useCreateApiKey } from '../../api/generated/accounts.ts';
import { CodeSnippet } from '../../ui/code-snippet.tsx';
import { Page } from '../../ui/page.tsx';
import { projectPath, useProjectId } from '../../ui/navigation/project-paths.ts';
import { useCurrentSession } from '../../ui/session.ts';
import { useUrlState } from '../../ui/navigation/use-url-state.ts';
import { IncomingCallsStatus } from './incoming-calls-status.tsx';
import { ApiKeyPrompt } from './api-key-prompt.tsx';
import { recipesFor } from './recipes.ts';

export function ConnectPage(): ReactElement {
  const projectId = useProjectId();
  const [params, change] = useUrlState();
  const { solo } = useCurrentSession();
  const keyCreation = useCreateApiKey();
  const recipes = recipesFor(location.origin, projectId, solo ? 'any-key' : (keyCreation.data?.key ?? 'YOUR_API_KEY'));
  const recipe = recipes.find(({ id }) => id === params.get('from')) ?? recipes[0];
  return (
    <Page title="Connect" subtitle={`Log calls from your own code into ${projectId}.`} maxWidth={824}>
      <IncomingCallsStatus />
      {!solo && <ApiKeyPrompt creation={keyCreation} />}
      <Tabs
        selectionFollowsFocus
        aria-label="Client"
        value={recipe.id}
        onChange={(_, from: string) => change({ from })}
      >
        {recipes.map(({ id, name }) => (
          <Tab key={id} value={id} label={name} />
        ))}
      </Tabs>
      <Stack key={recipe.id} role="tabpanel" aria-label={recipe.name} sx={{ gap: 2 }}>
        {recipe.snippets.map((snippet) => (
          <CodeSnippet key={snippet.label} {...snippet} />
        ))}
        <Typography color="textSecondary">
          {recipe.remark}{' '}
          {solo && 'This server has no accounts, so any API key will do. The SDKs only need one to be set.'}
        </Typography>
      </Stack>
      <Typography color="textSecondary">
        Are your calls in a file?{' '}
        <Link component={RouterLink} to={projectPath(projectId, 'import')} underline="always">
          Import it
        </Link>
        .
      </Typography>
    </Page>
  );
}
