import { Button, Paper, Stack, Typography } from '@mui/material';
import { type ReactElement, useState } from 'react';
import { useDeleteWebhook, useDeliveries, useTestWebhook } from '../../api/generated/webhooks.ts';
import { Age } from '../../ui/age.tsx';
import { Badge } from '../../ui/badges/badge.tsx';
import { ConfirmDialog } from '../../ui/dialogs/confirm-dialog.tsx';
import { FigureTable } from '../../ui/figure-table.tsx';
import { frequentPolling } from '../../ui/loading/polling.ts';
import { useProjectId } from '../../ui/navigation/project-paths.ts';
import { useToast } from '../../ui/toasts.tsx';

const STATES = {
  pending: { label: 'Waiting', tone: 'warning' },
  delivered: { label: 'Delivered', tone: 'accent' },
  failed: { label: 'Failed', tone: 'danger' },
} as const;

export function WebhookCard({ id, url }: { id: string; url: string }): ReactElement {
  const key = { project_id: useProjectId(), webhook_id: id };
  const deliveries = useDeliveries(key, frequentPolling).data?.deliveries ?? [];
  const testing = useTestWebhook();
  const { mutate: remove } = useDeleteWebhook();
  const [deleting, setDeleting] = useState(false);
  const toast = useToast();
  const report = { onError: ({ message }: Error) => toast({ message }) };
  const rows = deliveries.map(({ type, state, attempts, outcome, created_at }) => [
    type,
    <Age key="age" of={created_at} />,
    attempts,
    outcome,
    <Badge key="state" tone={STATES[state].tone}>
      {STATES[state].label}
    </Badge>,
  ]);
  return (
    <Paper component="section" aria-label={url} variant="outlined">
      <Stack direction="row" sx={{ p: 1.5, gap: 1, alignItems: 'center', flexWrap: 'wrap' }}>
        <Typography variant="h3" component="h2" sx={{ flex: '1 1 240px', overflowWrap: 'anywhere' }}>
          {url}
        </Typography>
        <Button size="small" loading={testing.isPending} onClick={() => testing.mutate(key, report)}>
          Send a test
        </Button>
        <Button size="small" onClick={() => setDeleting(true)}>
          Delete
        </Button>
      </Stack>
      {rows.length > 0 && (
        <FigureTable label="Deliveries" columns={['Event', 'Made', 'Attempts', 'Last attempt', 'State']} rows={rows} />
      )}
      {deleting && (
        <ConfirmDialog
          title="Delete this webhook?"
          action="Delete the webhook"
          onConfirm={() => remove(key, report)}
          onClose={() => setDeleting(false)}
        >
          Its log goes too, and so does whatever it has yet to deliver.
        </ConfirmDialog>
      )}
    </Paper>
  );
}
