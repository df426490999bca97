import { Alert, Stack, Typography } from '@mui/material';
import type { ReactElement } from 'react';
import { KeyButton } from '../../ui/keys/key-button.tsx';
import { actions } from './actions.ts';
import type { Grouping } from './use-grouping.ts';

export function GroupingStatus({ summary, undo, isSaved, delay, refusal }: Grouping): ReactElement {
  return (
    <Stack sx={{ mt: 'auto', p: 1.5, pt: 0, gap: 0.5 }}>
      {delay && <Alert severity="warning">Your changes wait in this browser. {delay}</Alert>}
      {refusal && <Alert severity="error">A change was not saved. {refusal}</Alert>}
      <Typography role="status" variant="caption" color="textSecondary" sx={{ overflowWrap: 'anywhere' }}>
        {summary}
      </Typography>
      <Stack direction="row" sx={{ alignItems: 'center' }}>
        <Typography variant="caption" color="textSecondary" sx={{ mr: 'auto' }}>
          {isSaved ? 'All saved' : 'Saving…'}
        </Typography>
        {undo && (
          <KeyButton quiet does={actions.undo}>
            Undo
          </KeyButton>
        )}
        <KeyButton quiet does={actions.keys}>
          Keys
        </KeyButton>
      </Stack>
    </Stack>
  );
}
