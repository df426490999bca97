import { ThemeProvider } from '@mui/material';
import { createContext, type ReactNode, use } from 'react';
import { theme } from './theme.ts';

const HasTheme = createContext(false);

export function MaterialTheme({ children }: { children: ReactNode }): ReactNode {
  if (use(HasTheme)) return children;
  return (
    <HasTheme value>
      <ThemeProvider theme={theme}>{children}</ThemeProvider>
    </HasTheme>
  );
}
