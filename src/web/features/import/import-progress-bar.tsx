import { Box, Button, LinearProgress, Stack, Typography } from '@mui/material';
import type { ReactElement } from 'react';
import { color } from '../../ui/colors.ts';
import type { FileImport } from './file-import.ts';
import { focusIfNothingFocused } from './focus-if-nothing-focused.ts';

const STAGES = {
  sending: 'Step 1 of 3: sending the file',
  checking: 'Step 2 of 3: checking its rows',
  storing: 'Step 3 of 3: storing the calls',
  labelling: 'Storing the labels. If you stop now, importing again adds the rest',
};

export function ImportProgressBar({ progress, stopper }: NonNullable<FileImport['run']>): ReactElement {
  const stage = progress ? STAGES[progress.stage] : 'Waiting for its turn';
  const percent = Math.floor((progress?.share ?? 0) * 100);
  return (
    // The focus goes to this row and not to "Stop", so that a second Enter does no harm.
    <Stack
      direction="row"
      tabIndex={-1}
      ref={focusIfNothingFocused}
      sx={{ alignItems: 'center', gap: 2, outline: 'none' }}
    >
      <Box sx={{ flex: 1 }}>
        <Stack direction="row" sx={{ justifyContent: 'space-between', mb: 0.75 }}>
          <Typography role="status">{stage}</Typography>
          {progress && <Typography color="textSecondary">{percent}%</Typography>}
        </Stack>
        <LinearProgress
          key={stage}
          aria-label={stage}
          variant="determinate"
          value={percent}
          sx={{ height: 6, borderRadius: 1, backgroundColor: color.sunken }}
        />
      </Box>
      <Button onClick={() => stopper.abort()}>Stop</Button>
    </Stack>
  );
}
