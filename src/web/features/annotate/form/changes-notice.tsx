import { Alert } from '@mui/material';
import type { ReactNode } from 'react';
import { describeRubricChanges } from '../../../../domain/rubrics/describe-changes.ts';
import { Difference } from '../../../ui/questions/difference.tsx';
import { ChangeList } from '../../../ui/rubric/change-list.tsx';
import type { UnseenChanges } from '../flow/use-unseen-changes.ts';

/** Tells the annotator what has changed since they last looked. It takes no key, and goes with the item. */
export function ChangesNotice({ rubrics, guidelines }: UnseenChanges): ReactNode {
  const sentences = describeRubricChanges(rubrics);
  if (sentences.length === 0 && !guidelines) return null;
  return (
    <Alert
      square
      role="status"
      severity="info"
      icon={false}
      sx={{ flex: 'none', pl: '23px', fontSize: 13 }}
      slotProps={{ message: { tabIndex: 0, sx: { display: 'grid', gap: 0.5, flex: 1, maxHeight: '30vh' } } }}
    >
      {sentences.length > 0 && (
        <div>
          <b>A manager has changed this queue’s questions.</b>
          <ChangeList sentences={sentences} />
        </div>
      )}
      {guidelines && (
        <div>
          <b>The guidelines have changed.</b>
          <Difference {...guidelines} />
        </div>
      )}
    </Alert>
  );
}
