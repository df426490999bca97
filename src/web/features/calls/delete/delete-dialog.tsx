import { Button, Dialog, DialogActions, DialogContent, DialogTitle } from '@mui/material';
import { type ReactElement, useState } from 'react';
import type { CallSelection } from '../../../../domain/calls/call.ts';
import { limits } from '../../../../domain/limits.ts';
import { useCalls } from '../../../api/generated/calls.ts';
import { Loaded } from '../../../ui/loading/page-states.tsx';
import { useProjectId } from '../../../ui/navigation/project-paths.ts';
import { pluralize, formatCount } from '../../../ui/format.ts';
import type { CallBatch } from '../use-picked-calls.ts';
import { DeleteForm, type DeleteFormProps } from './delete-form.tsx';

type Handlers = Omit<DeleteFormProps, 'callIds' | 'onBusy'>;

export function DeleteDialog({ batch, ...handlers }: Handlers & { batch: CallBatch }): ReactElement {
  const [busy, setBusy] = useState(false);
  const content = (): ReactElement => {
    if (batch.count > limits.callsDeletedAtOnce) return <TooMany count={batch.count} onClose={handlers.onClose} />;
    if ('ids' in batch) return <DeleteForm callIds={batch.ids} onBusy={setBusy} {...handlers} />;
    return <AllMatching matching={batch.matching} onBusy={setBusy} {...handlers} />;
  };
  return (
    <Dialog open fullWidth maxWidth="sm" onClose={busy ? undefined : handlers.onClose}>
      {content()}
    </Dialog>
  );
}

/** The ids are read once, so that exactly the calls counted in the confirmation are deleted. */
function AllMatching({
  matching,
  ...form
}: Omit<DeleteFormProps, 'callIds'> & { matching: CallSelection }): ReactElement {
  const [callIds, setCallIds] = useState<string[]>();
  const request = { project_id: useProjectId(), ...matching, columns: ['id'], limit: limits.callsDeletedAtOnce };
  const calls = useCalls(request, { enabled: !callIds, gcTime: 0 });
  if (callIds) return <DeleteForm callIds={callIds} {...form} />;
  if (calls.data) setCallIds(calls.data.map(({ id }) => id));
  return <Loaded query={calls}>{() => null}</Loaded>;
}

function TooMany({ count, onClose }: { count: number; onClose: () => void }): ReactElement {
  return (
    <>
      <DialogTitle>{pluralize(count, 'call')} are too many</DialogTitle>
      <DialogContent>
        At most {formatCount(limits.callsDeletedAtOnce)} calls can be deleted at once. Select fewer, or have an admin
        delete the whole project.
      </DialogContent>
      <DialogActions>
        <Button autoFocus onClick={onClose}>
          Close
        </Button>
      </DialogActions>
    </>
  );
}
