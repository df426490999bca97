import { Box, Checkbox } from '@mui/material';
import type { ReactElement } from 'react';
import { color } from '../../../ui/colors.ts';
import { ExplainedChoice } from '../../../ui/explained-choice.tsx';

export function ShuffleField({ on, onChange }: { on: boolean; onChange: (on: boolean) => void }): ReactElement {
  return (
    <details>
      <Box component="summary" sx={{ width: 'fit-content', color: color.muted, cursor: 'pointer' }}>
        Comparing candidates
      </Box>
      <Box sx={{ pt: 1.5 }}>
        <ExplainedChoice
          label="Shuffle candidates and hide their names"
          control={<Checkbox checked={on} onChange={(_, checked) => onChange(checked)} />}
        >
          Where a call holds rival answers, each annotator sees them in an order of their own. Answers are stored in the
          call’s own order.
        </ExplainedChoice>
      </Box>
    </details>
  );
}
