import { Global } from '@emotion/react';
import type { ReactElement } from 'react';
import { color, focusRing, schemes } from '../ui/colors.ts';
import { textFont } from '../ui/light/text.ts';

function listVariables(scheme: 0 | 1): Record<string, string> {
  return Object.fromEntries(Object.entries(schemes).map(([name, values]) => [`--${name}`, values[scheme]]));
}

const styles = {
  ':root': {
    ...listVariables(0),
    colorScheme: 'light dark',
    WebkitFontSmoothing: 'antialiased',
    WebkitTextSizeAdjust: '100%',
  },
  '@media (prefers-color-scheme: dark)': { ':root': listVariables(1) },
  '*, *::before, *::after': { boxSizing: 'border-box' },
  body: { margin: 0, color: color.text, backgroundColor: color.page, font: `14px/1.5 ${textFont}` },
  // Notices about unsaved work stand above the page, which takes the rest of the window.
  '#root': { display: 'flex', flexDirection: 'column', minHeight: '100dvh' },
  ':focus-visible': focusRing,
  a: { color: color.accent },
  'b, strong': { fontWeight: 620 },
} as const;

export function GlobalStyles(): ReactElement {
  return <Global styles={styles} />;
}
