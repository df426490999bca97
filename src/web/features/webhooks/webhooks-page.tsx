import { Button, Stack, TextField } from '@mui/material';
import { type ReactElement, type SubmitEvent, useState } from 'react';
import { useCreateWebhook, useWebhooks } from '../../api/generated/webhooks.ts';
import { CodeSnippet } from '../../ui/code-snippet.tsx';
import { Loaded } from '../../ui/loading/page-states.tsx';
import { useProjectId } from '../../ui/navigation/project-paths.ts';
import { Page } from '../../ui/page.tsx';
import { WebhookCard } from './webhook-card.tsx';

export function WebhooksPage(): ReactElement {
  const project_id = useProjectId();
  const [url, setUrl] = useState('');
  const creation = useCreateWebhook();
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    creation.mutate({ project_id, url: url.trim() }, { onSuccess: () => setUrl('') });
  };
  return (
    <Page
      title="Webhooks"
      subtitle={`Heddle tells these addresses when an item or a queue of ${project_id} is done.`}
      maxWidth={880}
    >
      <Stack component="form" direction="row" onSubmit={submit} sx={{ gap: 1, alignItems: 'start' }}>
        <TextField
          required
          fullWidth
          type="url"
          label="Address"
          value={url}
          onChange={({ target }) => setUrl(target.value)}
          error={creation.isError}
          helperText={creation.error?.message}
        />
        <Button type="submit" variant="contained" loading={creation.isPending} sx={{ flex: 'none' }}>
          Add
        </Button>
      </Stack>
      {creation.data && (
        <CodeSnippet
          label="The secret that signs its requests. Copy it now: it is not shown again."
          code={creation.data.secret}
        />
      )}
      <Loaded query={useWebhooks({ project_id })}>
        {({ webhooks }) => webhooks.map(({ id, url: address }) => <WebhookCard key={id} id={id} url={address} />)}
      </Loaded>
    </Page>
  );
}
