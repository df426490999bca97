import { css } from '@emotion/react';
import { ThemeProvider } from '@mui/material';
import { createContext, type ReactNode, use } from 'react';
import { theme } from './theme.ts';

// The theme's variables are added once. A provider would add and remove them with each item that it is part of, and
// the browser would restyle the whole page both times.
const variables = new CSSStyleSheet();
const rules = theme.generateStyleSheets().map((sheet) => css(sheet).styles);
variables.replaceSync(rules.join(''));
document.adoptedStyleSheets = [...document.adoptedStyleSheets, variables];

const HasTheme = createContext(false);

export function MaterialTheme({ children }: { children: ReactNode }): ReactNode {
  if (use(HasTheme)) return children;
  return (
    <HasTheme value>
      <ThemeProvider theme={theme} disableStyleSheetGeneration storageManager={null} noSsr>
        {children}
      </ThemeProvider>
    </HasTheme>
  );
}
