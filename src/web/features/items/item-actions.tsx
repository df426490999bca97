import { Button } from '@mui/material';
import { type ReactElement, useState } from 'react';
import { getErrorMessage } from '../../../domain/refusal.ts';
import { useRemoveItems, useRequeueItems, useRestoreItems } from '../../api/generated/items.ts';
import { ConfirmDialog } from '../../ui/dialogs/confirm-dialog.tsx';
import { useProjectId, useQueueId } from '../../ui/navigation/project-paths.ts';
import { useToast } from '../../ui/toasts.tsx';
import { pluralize } from '../../ui/format.ts';

/** Requeuing asks first, since it cannot be undone; removing does not, since it can. */
export function ItemActions({ itemIds, onDone }: { itemIds: string[]; onDone: () => void }): ReactElement {
  const request = { project_id: useProjectId(), queue_id: useQueueId(), item_ids: itemIds };
  const toast = useToast();
  const [asking, setAsking] = useState(false);
  const removing = useRemoveItems();
  const restoring = useRestoreItems();
  const requeuing = useRequeueItems();
  const report = (error: unknown): void => toast({ message: getErrorMessage(error) });
  const remove = (): void => {
    removing.mutateAsync(request).then(({ changed }) => {
      const run = (): void => void restoring.mutateAsync(request).catch(report);
      toast({ message: `Removed ${pluralize(changed, 'item')}.`, action: { label: 'Undo', run } });
      onDone();
    }, report);
  };
  const requeue = (): void => {
    requeuing.mutateAsync(request).then(({ changed }) => {
      toast({ message: `Requeued ${pluralize(changed, 'item')}.` });
      onDone();
    }, report);
  };
  return (
    <>
      <Button loading={requeuing.isPending} onClick={() => setAsking(true)}>
        Requeue
      </Button>
      <Button loading={removing.isPending} onClick={remove}>
        Remove
      </Button>
      {asking && (
        <ConfirmDialog
          title={`Requeue ${pluralize(itemIds.length, 'item')}?`}
          action="Requeue"
          onConfirm={requeue}
          onClose={() => setAsking(false)}
        >
          Anyone may then answer again. Earlier answers are kept as extras, which do not count until their authors
          revise them.
        </ConfirmDialog>
      )}
    </>
  );
}
