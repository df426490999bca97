import { Button } from '@mui/material';
import { type ReactElement, useState } from 'react';
import type { Person } from '../../../domain/common-schemas.ts';
import { getErrorMessage } from '../../../domain/refusal.ts';
import { useFreeClaim } from '../../api/generated/activity.ts';
import { useProjectId, useQueueId } from '../navigation/project-paths.ts';
import { useToast } from '../toasts.tsx';
import { pluralize } from '../format.ts';

/** Releases one annotator's claims on these items of the page's queue. */
export function ReleaseClaimsButton({ annotator, itemIds }: { annotator: Person; itemIds: string[] }): ReactElement {
  const request = { project_id: useProjectId(), queue_id: useQueueId(), annotator_id: annotator.id };
  const { mutateAsync: free } = useFreeClaim();
  const toast = useToast();
  const [busy, setBusy] = useState(false);
  const freeAll = async (button: HTMLElement): Promise<void> => {
    // The button is about to be removed, so the focus moves to the dialog, which must keep receiving keys.
    button.closest<HTMLElement>('[role=dialog]')?.focus({ preventScroll: true });
    setBusy(true);
    try {
      const results = await Promise.all(itemIds.map((item_id) => free({ ...request, item_id })));
      const freed = results.filter(({ released }) => released > 0).length;
      toast({ message: `Freed ${pluralize(freed, 'item')}. Anything that ${annotator.name} still submits is kept.` });
    } catch (error) {
      toast({ message: getErrorMessage(error) });
    }
    setBusy(false);
  };
  return (
    <Button
      size="small"
      aria-label={`Free what ${annotator.name} holds`}
      loading={busy}
      onClick={(event) => void freeAll(event.currentTarget)}
    >
      Free
    </Button>
  );
}
