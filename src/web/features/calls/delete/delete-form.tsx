import { Alert, Button, DialogActions, DialogContent, DialogTitle, Radio, RadioGroup, Typography } from '@mui/material';
import { type ReactElement, useState } from 'react';
import { useDeleteCalls, useEraseCalls } from '../../../api/generated/calls.ts';
import { ExplainedChoice } from '../../../ui/explained-choice.tsx';
import { useProjectId } from '../../../ui/navigation/project-paths.ts';
import { useToast } from '../../../ui/toasts.tsx';
import { pluralize } from '../../../ui/format.ts';
import { ErasureReport } from './erasure-report.tsx';

export interface DeleteFormProps {
  callIds: string[];
  onBusy: (busy: boolean) => void;
  onRemoved: () => void;
  onClose: () => void;
}

/** Offers the choice between deleting and erasing, and shows the report after an erase. */
export function DeleteForm({ callIds, onBusy, onRemoved, onClose }: DeleteFormProps): ReactElement {
  const request = { project_id: useProjectId(), call_ids: callIds };
  const toast = useToast();
  const [erasing, setErasing] = useState(false);
  const [deletion, preview, erasure] = [useDeleteCalls(), useEraseCalls(), useEraseCalls()];
  const busy = deletion.isPending || erasure.isPending;
  const error = erasing ? (erasure.error ?? preview.error) : deletion.error;
  const calls = pluralize(callIds.length, 'call');

  const choose = (erase: boolean): void => {
    setErasing(erase);
    if (erase && !preview.data && !preview.isPending) preview.mutate({ ...request, dry_run: true });
  };
  const confirm = (): void => {
    if (busy) return;
    onBusy(true);
    const onSettled = (): void => onBusy(false);
    if (erasing) return erasure.mutate(request, { onSettled, onSuccess: onRemoved });
    const onSuccess = ({ num_deleted: deleted }: { num_deleted: number }): void => {
      toast({ message: `Deleted ${pluralize(deleted, 'call')}` });
      onRemoved();
      onClose();
    };
    deletion.mutate(request, { onSettled, onSuccess });
  };

  if (erasure.data) {
    return (
      <>
        <DialogTitle>Erased</DialogTitle>
        <DialogContent>
          <ErasureReport report={erasure.data} done />
        </DialogContent>
        <DialogActions>
          <Button key="close" autoFocus variant="contained" onClick={onClose}>
            Close
          </Button>
        </DialogActions>
      </>
    );
  }
  const [verb, ongoing] = erasing ? ['Erase', 'Erasing…'] : ['Delete', 'Deleting…'];
  return (
    <>
      <DialogTitle>Delete or erase {calls}?</DialogTitle>
      <DialogContent sx={{ display: 'grid', gap: 2 }}>
        <RadioGroup
          aria-label="What goes"
          value={erasing ? 'erase' : 'delete'}
          onChange={(_, value) => choose(value === 'erase')}
          sx={{ gap: 1.5, pt: 1 }}
        >
          <ExplainedChoice
            value="delete"
            label="Delete, and keep the answers"
            control={<Radio autoFocus disabled={busy} />}
          >
            The calls and their child calls go, and their items leave the queues. Answers and saved datasets stay.
            Importing the file again brings the calls back.
          </ExplainedChoice>
          <ExplainedChoice value="erase" label="Erase everything about them" control={<Radio disabled={busy} />}>
            For personal data. Their answers, notes, rulings, scores, files and rows in saved datasets go too. This
            cannot be undone.
          </ExplainedChoice>
        </RadioGroup>
        <div role="status">
          {erasing && preview.isPending && <Typography color="textSecondary">Looking for what will go…</Typography>}
          {erasing && preview.data && <ErasureReport report={preview.data} done={false} />}
        </div>
        {error && <Alert severity="error">{error.message}</Alert>}
      </DialogContent>
      <DialogActions>
        <Button disabled={busy} onClick={onClose}>
          Cancel
        </Button>
        <Button variant="contained" color="error" disabled={erasing && !preview.data} onClick={confirm}>
          {busy ? ongoing : `${verb} ${calls}`}
        </Button>
      </DialogActions>
    </>
  );
}
