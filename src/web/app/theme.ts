import { createTheme, type PaletteOptions } from '@mui/material/styles';
import { color, schemes } from '../ui/colors.ts';
import { components, focusRing } from './theme-components.ts';

const LIGHT = 0;
const DARK = 1;

function palette(scheme: 0 | 1): PaletteOptions {
  const contrastText = schemes.onAccent[scheme];
  const accent = { main: schemes.accent[scheme], dark: schemes.accentHover[scheme], contrastText };
  return {
    primary: accent,
    success: accent,
    info: accent,
    warning: { main: schemes.warning[scheme], contrastText },
    error: { main: schemes.danger[scheme], contrastText },
    text: { primary: schemes.text[scheme], secondary: schemes.muted[scheme] },
    background: { default: schemes.page[scheme], paper: schemes.surface[scheme] },
    divider: schemes.line[scheme],
  };
}

function variables(scheme: 0 | 1): Record<string, string> {
  return Object.fromEntries(Object.entries(schemes).map(([name, values]) => [`--${name}`, values[scheme]]));
}

export const theme = createTheme({
  cssVariables: { colorSchemeSelector: 'media' },
  colorSchemes: { light: { palette: palette(LIGHT) }, dark: { palette: palette(DARK) } },
  shape: { borderRadius: 8 },
  transitions: { duration: { enteringScreen: 90, leavingScreen: 60, short: 90, shorter: 70, shortest: 50 } },
  typography: {
    fontFamily: '"Inter Variable", system-ui, sans-serif',
    h1: { fontSize: 21, fontWeight: 620, letterSpacing: '-0.01em', lineHeight: 1.35 },
    h2: { fontSize: 16, fontWeight: 600, lineHeight: 1.4 },
    h3: { fontSize: 14, fontWeight: 600, lineHeight: 1.45 },
    body1: { fontSize: 14, lineHeight: 1.5 },
    body2: { fontSize: 13, lineHeight: 1.5 },
    caption: { fontSize: 12.5, lineHeight: 1.45 },
    button: { fontSize: 14, fontWeight: 580, textTransform: 'none' },
  },
  components: {
    ...components,
    MuiCssBaseline: {
      styleOverrides: {
        ':root': variables(LIGHT),
        '@media (prefers-color-scheme: dark)': { ':root': variables(DARK) },
        // Notices about unsaved work stand above the page, which takes the rest of the window.
        '#root': { display: 'flex', flexDirection: 'column', minHeight: '100dvh' },
        ':focus-visible': focusRing,
        a: { color: color.accent },
        'b, strong': { fontWeight: 620 },
      },
    },
  },
});
