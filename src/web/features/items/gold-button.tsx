import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { getErrorMessage } from '../../../domain/refusal.ts';
import { useSetGold } from '../../api/generated/gold.ts';
import { pluralize } from '../../ui/format.ts';
import { useProjectId, useQueueId } from '../../ui/navigation/project-paths.ts';
import { useToast } from '../../ui/toasts.tsx';
import type { ItemRow } from './item-columns.tsx';

/** It appears once a ticked item has a ruling, so a queue without rulings is spared it. */
export function GoldButton({ rows, onDone }: { rows: ItemRow[]; onDone: () => void }): ReactNode {
  const request = { project_id: useProjectId(), queue_id: useQueueId(), item_ids: rows.map(({ id }) => id) };
  const { mutateAsync, isPending } = useSetGold();
  const toast = useToast();
  if (!rows.some(({ ruled, gold }) => ruled || gold)) return null;
  const gold = rows.some((row) => row.ruled && !row.gold);
  const change = async (): Promise<void> => {
    const { changed, unruled } = await mutateAsync({ ...request, gold });
    const leftOut = unruled > 0 ? ` ${pluralize(unruled, 'item has', 'items have')} no ruling.` : '';
    toast({ message: `${pluralize(changed, 'item is', 'items are')} ${gold ? 'now' : 'no longer'} gold.${leftOut}` });
    onDone();
  };
  return (
    <Button
      loading={isPending}
      onClick={() => void change().catch((error: unknown) => toast({ message: getErrorMessage(error) }))}
    >
      {gold ? 'Use as gold' : 'Stop using as gold'}
    </Button>
  );
}
