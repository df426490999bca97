import { Button, Stack, Typography } from '@mui/material';
import type { ReactElement } from 'react';
import { hairline } from '../../ui/colors.ts';
import { KeyHint } from '../../ui/keys/key-hint.tsx';
import { formatCount } from '../../ui/format.ts';
import type { PickedCalls } from './use-picked-calls.ts';

interface SelectionBarProps {
  picked: PickedCalls;
  total: number;
  onDelete: () => void;
}

/** The bar is below the grid, so that ticking the first row does not move the others. */
export function SelectionBar({ picked, total, onDelete }: SelectionBarProps): ReactElement {
  return (
    <Stack
      direction="row"
      sx={{ px: 1.25, py: 0.75, gap: 0.5, alignItems: 'center', flexWrap: 'wrap', borderTop: hairline }}
    >
      <Typography variant="body2" role="status" sx={{ px: 0.5 }}>
        {`${picked.all ? 'All ' : ''}${formatCount(picked.batch.count)} selected`}
      </Typography>
      {!picked.all && total > 0 && (
        <Button variant="text" size="small" onClick={picked.pickAll}>
          Select all {formatCount(total)} matching
        </Button>
      )}
      <Button variant="text" size="small" onClick={() => picked.pick([])}>
        Clear selection
      </Button>
      <Button variant="text" size="small" onClick={onDelete} sx={{ ml: 'auto' }}>
        Delete or erase… <KeyHint name="D" />
      </Button>
    </Stack>
  );
}
