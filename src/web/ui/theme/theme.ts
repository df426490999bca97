import { createTheme, type PaletteOptions } from '@mui/material/styles';
import { schemes } from '../colors.ts';
import { captionFont, subtitleFont, textFont, titleFont } from '../light/text.ts';
import { components } from './theme-components.ts';

declare module '@mui/material/styles' {
  interface CssThemeVariables {
    enabled: true;
  }
}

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

export const theme = createTheme({
  cssVariables: { colorSchemeSelector: 'media' },
  colorSchemes: { light: { palette: palette(LIGHT) }, dark: { palette: palette(DARK) } },
  shape: { borderRadius: 8 },
  transitions: { duration: { enteringScreen: 90, leavingScreen: 60, short: 90, shorter: 70, shortest: 50 } },
  typography: {
    fontFamily: textFont,
    h1: { fontSize: 21, fontWeight: 620, letterSpacing: '-0.01em', lineHeight: 1.35 },
    h2: titleFont,
    h3: subtitleFont,
    body1: { fontSize: 14, lineHeight: 1.5 },
    body2: { fontSize: 13, lineHeight: 1.5 },
    caption: captionFont,
    button: { fontSize: 14, fontWeight: 580, textTransform: 'none' },
  },
  components,
});
