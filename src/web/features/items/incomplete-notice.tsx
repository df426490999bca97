import { Alert, Button, Stack } from '@mui/material';
import { type ReactElement, useState } from 'react';
import { toQueueKey, type Queue } from '../../../domain/queues/queue.ts';
import { getErrorMessage } from '../../../domain/refusal.ts';
import { useIncompleteCounts, useRequeueIncomplete } from '../../api/generated/items.ts';
import { ConfirmDialog } from '../../ui/dialogs/confirm-dialog.tsx';
import { slowPolling } from '../../ui/loading/polling.ts';
import { useToast } from '../../ui/toasts.tsx';
import { useUrlState } from '../../ui/navigation/use-url-state.ts';
import { pluralize } from '../../ui/format.ts';
import { noFilters } from './item-view.ts';

/** Shows nothing while every counted completion has its required answers. */
export function IncompleteNotice({ queue, isShowing }: { queue: Queue; isShowing: boolean }): ReactElement | null {
  const key = toQueueKey(queue);
  const completions = useIncompleteCounts(key, slowPolling).data?.completions ?? 0;
  const requeuing = useRequeueIncomplete();
  const [asking, setAsking] = useState(false);
  const [, changeUrl] = useUrlState();
  const toast = useToast();
  if (completions === 0) return null;
  const requeue = (): void => {
    requeuing.mutateAsync(key).then(
      ({ changed }) => {
        toast({ message: `Requeued ${pluralize(changed, 'completion')}.` });
        changeUrl({ incomplete: undefined });
      },
      (error: unknown) => toast({ message: getErrorMessage(error) }),
    );
  };
  const buttons = (
    <Stack direction="row" sx={{ gap: 1, flexWrap: 'wrap', justifyContent: 'end' }}>
      <Button size="small" onClick={() => changeUrl({ ...noFilters, incomplete: isShowing ? undefined : 'true' })}>
        {isShowing ? 'Show all items' : 'Show'}
      </Button>
      <Button size="small" loading={requeuing.isPending} onClick={() => setAsking(true)}>
        Requeue all
      </Button>
    </Stack>
  );
  return (
    <>
      <Alert severity="warning" action={buttons} sx={{ mx: 1.5, mt: 1.25 }}>
        {pluralize(completions, 'completion lacks', 'completions lack')} a required answer.
      </Alert>
      {asking && (
        <ConfirmDialog
          title={`Requeue ${pluralize(completions, 'incomplete completion')}?`}
          action="Requeue"
          onConfirm={requeue}
          onClose={() => setAsking(false)}
        >
          Each gives up its place, so that its author or someone else can answer the item. The answers that it has are
          kept as an extra. Other people’s answers still count.
        </ConfirmDialog>
      )}
    </>
  );
}
