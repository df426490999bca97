import { Dialog, DialogTitle, useMediaQuery } from '@mui/material';
import { type ReactElement, useState } from 'react';
import { useQueues } from '../../../api/generated/queues.ts';
import { Loaded } from '../../../ui/loading/page-states.tsx';
import { useProjectId } from '../../../ui/navigation/project-paths.ts';
import { pluralize } from '../../../ui/format.ts';
import { AddToQueueForm } from './add-to-queue-form.tsx';
import { AddToQueueReport, type AddToQueueResult } from './add-to-queue-report.tsx';
import type { CallBatch } from '../use-picked-calls.ts';

interface AddToQueueDialogProps {
  batch: CallBatch;
  preferredQueueId: string | undefined;
  onAdded: () => void;
  onClose: () => void;
}

/** The "Add to queue" dialog, which shows the form and then its report. */
export function AddToQueueDialog({ batch, preferredQueueId, onAdded, onClose }: AddToQueueDialogProps): ReactElement {
  const queues = useQueues({ project_id: useProjectId() });
  const [outcome, setOutcome] = useState<AddToQueueResult>();
  const narrow = useMediaQuery((theme) => theme.breakpoints.down('sm'));
  const report = (added: AddToQueueResult): void => {
    setOutcome(added);
    onAdded();
  };
  return (
    <Dialog open fullWidth fullScreen={narrow && !outcome} maxWidth={outcome ? 'xs' : 'lg'} onClose={onClose}>
      {outcome ? (
        <AddToQueueReport outcome={outcome} onClose={onClose} />
      ) : (
        <>
          <DialogTitle>Add {batch.sampled ? 'a random sample' : pluralize(batch.count, 'call')} to a queue</DialogTitle>
          <Loaded query={queues}>
            {(list) => (
              <AddToQueueForm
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
