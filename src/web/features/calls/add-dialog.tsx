import { Dialog, DialogTitle, useMediaQuery } from '@mui/material';
import { type ReactElement, useState } from 'react';
import { useQueues } from '../../api/generated/queues.ts';
import { Loaded } from '../../ui/page-states.tsx';
import { useProjectId } from '../../ui/project.ts';
import { counted } from '../../ui/wording.ts';
import { AddForm } from './add-form.tsx';
import { AddReport, type Outcome } from './add-report.tsx';
import type { Batch } from './use-picked-calls.ts';

interface AddDialogProps {
  batch: Batch;
  preferredQueueId: string | undefined;
  onAdded: () => void;
  onClose: () => void;
}

/** The "Add to queue" dialog, which shows the form and then its report. */
export function AddDialog({ batch, preferredQueueId, onAdded, onClose }: AddDialogProps): ReactElement {
  const queues = useQueues({ project_id: useProjectId() });
  const [outcome, setOutcome] = useState<Outcome>();
  const narrow = useMediaQuery((theme) => theme.breakpoints.down('sm'));
  const report = (added: Outcome): void => {
    setOutcome(added);
    onAdded();
  };
  return (
    <Dialog open fullWidth fullScreen={narrow && !outcome} maxWidth={outcome ? 'xs' : 'lg'} onClose={onClose}>
      {outcome ? (
        <AddReport outcome={outcome} onClose={onClose} />
      ) : (
        <>
          <DialogTitle>Add {batch.sampled ? 'a random sample' : counted(batch.count, 'call')} to a queue</DialogTitle>
          <Loaded query={queues}>
            {(list) => (
              <AddForm
                batch={batch}
                queues={list}
                preferredQueueId={preferredQueueId}
                onAdded={report}
                onCancel={onClose}
              />
            )}
          </Loaded>
        </>
      )}
    </Dialog>
  );
}
