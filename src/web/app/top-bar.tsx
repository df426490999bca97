import { Stack } from '@mui/material';
import { styled } from '@mui/material/styles';
import type { ReactElement, ReactNode } from 'react';
import { Link } from 'react-router';
import { color, hairline } from '../ui/colors.ts';
import { useCurrentSession } from '../ui/session.ts';
import { UserMenu } from './session/user-menu.tsx';

const Brand = styled(Link)({ fontSize: 16, fontWeight: 650, lineHeight: '47px', textDecoration: 'none' });

export function TopBar({ home, children }: { home: string; children?: ReactNode }): ReactElement {
  const { solo } = useCurrentSession();
  return (
    <Stack
      component="header"
      direction="row"
      sx={{
        alignItems: 'center',
        flexWrap: 'wrap',
        columnGap: 1,
        px: 2.5,
        borderBottom: hairline,
        bgcolor: color.surface,
      }}
    >
      <Brand to={home}>Heddle</Brand>
      {children}
      {!solo && <UserMenu />}
    </Stack>
  );
}
