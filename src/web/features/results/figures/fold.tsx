import { Stack, Typography } from '@mui/material';
import { type ReactElement, type ReactNode, useState } from 'react';

interface FoldProps {
  title: string;
  /** Charts and tables take the whole width, which would be too much for prose. */
  wide?: boolean;
  children: ReactNode;
}

/** Detail that stays out of the way. It is mounted only while the fold is open, so what it loads is loaded on demand. */
export function Fold({ title, wide = false, children }: FoldProps): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <Typography
        component="summary"
        variant="body2"
        color="textSecondary"
        sx={{ cursor: 'pointer', width: 'fit-content' }}
      >
        {title}
      </Typography>
      {open && <Stack sx={{ gap: 1.5, mt: 1.25, maxWidth: wide ? 'none' : 820 }}>{children}</Stack>}
    </details>
  );
}
