import { Box, Stack, Typography } from '@mui/material';
import type { ReactElement, Ref } from 'react';
import { color, hairline } from '../colors.ts';
import { KeyButton } from '../keys/key-button.tsx';
import { Markdown } from '../viewer/markdown/markdown.tsx';
import { readingColumn } from '../viewer/layout/styles.ts';

export const guidelinesAction = { label: 'Guidelines', keys: ['G'] } as const;

interface GuidelinesProps {
  ref: Ref<HTMLElement>;
  text: string;
  onClose: () => void;
}

/** The guidelines do not take the focus when they open, so every key keeps working. */
export function Guidelines({ ref, text, onClose }: GuidelinesProps): ReactElement {
  return (
    <Box
      ref={ref}
      component="section"
      aria-label="Guidelines"
      sx={{
        maxHeight: '38vh',
        overflowY: 'auto',
        px: 2,
        py: 1.5,
        bgcolor: color.surface,
        borderBottom: hairline,
        '& > *': readingColumn,
      }}
    >
      <Stack direction="row" sx={{ alignItems: 'center', justifyContent: 'space-between' }}>
        <Typography variant="h3" component="h2">
          Guidelines
        </Typography>
        <KeyButton quiet does={guidelinesAction} onClick={onClose}>
          Hide
        </KeyButton>
      </Stack>
      <div>
        <Markdown text={text.trim() || 'This queue has no guidelines.'} />
      </div>
    </Box>
  );
}
