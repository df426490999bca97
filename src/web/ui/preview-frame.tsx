import { Box, IconButton, Stack, Typography } from '@mui/material';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { color, hairline } from './colors.ts';

interface PreviewFrameProps {
  /** The index of the call that is shown. */
  at: number;
  count: number;
  onMove: (to: number) => void;
  children: ReactNode;
}

/** Shows one of a few calls as annotators will see it, with buttons that cycle through them. */
export function PreviewFrame({ at, count, onMove, children }: PreviewFrameProps): ReactElement {
  return (
    <Stack sx={{ gap: 1, minHeight: 0 }}>
      <Stack direction="row" sx={{ alignItems: 'center', gap: 0.5, height: 21 }}>
        <Typography variant="h3" sx={{ flex: 1 }}>
          What annotators will see
        </Typography>
        <IconButton
          aria-label="Preview the previous call"
          disabled={count < 2}
          onClick={() => onMove((at + count - 1) % count)}
        >
          <ChevronLeft size={16} />
        </IconButton>
        <Typography variant="caption" color="textSecondary" aria-live="polite">
          {at + 1} of {count}
        </Typography>
        <IconButton aria-label="Preview the next call" disabled={count < 2} onClick={() => onMove((at + 1) % count)}>
          <ChevronRight size={16} />
        </IconButton>
      </Stack>
      <Box
        role="region"
        aria-label="Preview"
        tabIndex={0}
        sx={{
          flex: 1,
          maxHeight: { xs: 420, md: 'none' },
          overflowY: 'auto',
          p: 2,
          border: hairline,
          borderRadius: '10px',
          backgroundColor: color.page,
        }}
      >
        {children}
      </Box>
    </Stack>
  );
}
