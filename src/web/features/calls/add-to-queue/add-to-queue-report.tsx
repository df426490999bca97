import { Button, DialogActions, DialogContent, DialogTitle, Typography } from '@mui/material';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import type { addItems } from '../../../../domain/contract/items.ts';
import type { ResponseOf } from '../../../../domain/contract/route.ts';
import type { Queue } from '../../../../domain/queues/queue.ts';
import { projectPath, useProjectId } from '../../../ui/navigation/project-paths.ts';
import { pluralize, formatCount } from '../../../ui/format.ts';
import { focusOnMount } from '../../../ui/focus-on-mount.ts';

export interface AddToQueueResult extends ResponseOf<typeof addItems> {
  queue: Pick<Queue, 'id' | 'name' | 'scorer_refs'>;
}

/** Reports how many calls were added, and offers the next steps. */
export function AddToQueueReport({
  outcome,
  onClose,
}: {
  outcome: AddToQueueResult;
  onClose: () => void;
}): ReactElement {
  const { queue, added_count, duplicates, missing } = outcome;
  const queuePage = projectPath(useProjectId(), 'queues', queue.id);
  const hasQuestions = queue.scorer_refs.length > 0;
  return (
    <>
      <DialogTitle sx={{ overflowWrap: 'anywhere' }}>
        {added_count > 0 ? pluralize(added_count, 'call') : 'No calls'} added to <bdi>{queue.name}</bdi>
      </DialogTitle>
      <DialogContent>
        <Typography role="status">
          {formatCount(added_count)} added · {pluralize(duplicates, 'duplicate')} · {formatCount(missing.length)}{' '}
          missing
        </Typography>
        <Typography color="textSecondary" sx={{ mt: 1 }}>
          {duplicates > 0 && 'Duplicates were in the queue already, and keep their fields and answers. '}
          {missing.length > 0 && 'Missing calls are no longer in this project. '}
          {!hasQuestions && 'This queue has no questions yet.'}
        </Typography>
      </DialogContent>
      <DialogActions>
        <Button onClick={onClose}>Close</Button>
        <Button component={Link} to={queuePage}>
          Open queue
        </Button>
        <Button
          ref={focusOnMount}
          variant="contained"
          component={Link}
          to={`${queuePage}/${hasQuestions ? 'annotate' : 'settings'}`}
        >
          {hasQuestions ? 'Annotate' : 'Add questions'}
        </Button>
      </DialogActions>
    </>
  );
}
