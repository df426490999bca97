import { Paper, Stack, Typography } from '@mui/material';
import type { ReactElement, ReactNode } from 'react';
import { color } from '../../../ui/colors.ts';

interface AuthLayoutProps {
  title: string;
  lead?: ReactNode;
  children?: ReactNode;
}

/** The layout of the log-in, set-up and invitation pages: a card in an otherwise empty window. */
export function AuthLayout({ title, lead, children }: AuthLayoutProps): ReactElement {
  return (
    <Stack component="main" sx={{ width: '100%', maxWidth: 432, mx: 'auto', px: 2, pt: '14dvh', pb: 4, gap: 2 }}>
      <title>{`${title} · Heddle`}</title>
      <Typography sx={{ color: color.accent, fontSize: 18, fontWeight: 650, textAlign: 'center' }}>Heddle</Typography>
      <Stack component={Paper} variant="outlined" sx={{ p: 3.5, gap: 2.5, overflowWrap: 'anywhere' }}>
        <div>
          <Typography variant="h1">{title}</Typography>
          {lead && (
            <Typography color="textSecondary" sx={{ mt: 0.5 }}>
              {lead}
            </Typography>
          )}
        </div>
        {children}
      </Stack>
    </Stack>
  );
}
