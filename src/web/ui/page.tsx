import { Box, Stack, Typography } from '@mui/material';
import type { ReactElement, ReactNode } from 'react';

interface PageProps {
  title: string;
  subtitle?: ReactNode;
  actions?: ReactNode;
  /** Set this for forms and prose, which are hard to read at full width. */
  maxWidth?: number;
  children: ReactNode;
}

/** The frame of a manager's page. It fills the window's height, so a child with `flex: 1` takes what is left. */
export function Page({ title, subtitle, actions, maxWidth, children }: PageProps): ReactElement {
  return (
    <Stack sx={{ flex: 1, gap: 2, width: '100%', maxWidth, mx: 'auto', px: { xs: 2, md: 4 }, py: 3 }}>
      <title>{`${title} · Heddle`}</title>
      <Stack direction="row" sx={{ alignItems: 'center', flexWrap: 'wrap', gap: 1.5 }}>
        <Box sx={{ flex: '1 1 240px', minWidth: 0 }}>
          <Typography variant="h1" dir="auto" sx={{ overflowWrap: 'anywhere', width: 'fit-content' }}>
            {title}
          </Typography>
          {subtitle && <Typography color="textSecondary">{subtitle}</Typography>}
        </Box>
        <Stack direction="row" sx={{ gap: 1, flexWrap: 'wrap' }}>
          {actions}
        </Stack>
      </Stack>
      {children}
    </Stack>
  );
}
