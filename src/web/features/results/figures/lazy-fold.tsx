import { Box } from '@mui/material';
import { type ReactElement, type ReactNode, useState } from 'react';
import { color } from '../../../ui/colors.ts';

/** The content is mounted only while the fold is open, so what it loads is loaded on demand. */
export function LazyFold({ summary, children }: { summary: string; children: ReactNode }): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <Box component="summary" sx={{ width: 'fit-content', py: 0.25, color: color.muted, cursor: 'pointer' }}>
        {summary}
      </Box>
      {open && <Box sx={{ pt: 1 }}>{children}</Box>}
    </details>
  );
}
