import type { AlertColor } from '@mui/material';
import type { CSSObject, ThemeOptions } from '@mui/material/styles';
import { color, floatingShadow, focusRing, hairline } from '../colors.ts';

const floating = { border: hairline, backgroundImage: 'none', boxShadow: floatingShadow };

function tinted(severity: AlertColor, background: string): { props: { severity: AlertColor }; style: CSSObject } {
  return { props: { severity }, style: { backgroundColor: background, color: color.text } };
}

export const components: ThemeOptions['components'] = {
  MuiButtonBase: {
    defaultProps: { disableRipple: true },
    styleOverrides: { root: { '&.Mui-focusVisible': focusRing } },
  },
  MuiButton: {
    defaultProps: { variant: 'outlined', disableElevation: true },
    styleOverrides: {
      root: {
        gap: 8,
        minWidth: 0,
        minHeight: 36,
        padding: '4px 13px',
        whiteSpace: 'nowrap',
        variants: [
          { props: { size: 'small' }, style: { minHeight: 28, padding: '2px 10px', fontSize: 13, gap: 6 } },
          {
            props: { variant: 'outlined', color: 'primary' },
            style: {
              color: color.text,
              borderColor: color.line,
              backgroundColor: color.surface,
              '&:hover': { borderColor: color.lineStrong, backgroundColor: color.surface },
            },
          },
        ],
      },
      startIcon: { margin: 0 },
      endIcon: { margin: 0 },
    },
  },
  MuiIconButton: { defaultProps: { size: 'small' }, styleOverrides: { root: { borderRadius: 6, color: color.muted } } },
  MuiPaper: {
    defaultProps: { elevation: 0 },
    styleOverrides: { outlined: { borderRadius: 10 } },
  },
  MuiTextField: { defaultProps: { size: 'small' } },
  MuiSelect: { defaultProps: { size: 'small' } },
  MuiCheckbox: { defaultProps: { size: 'small' } },
  MuiRadio: { defaultProps: { size: 'small' } },
  MuiSwitch: { defaultProps: { size: 'small' } },
  MuiOutlinedInput: {
    styleOverrides: {
      root: {
        backgroundColor: color.surface,
        '&:hover:not(.Mui-focused, .Mui-error) fieldset': { borderColor: color.lineStrong },
      },
      input: { '&::placeholder': { color: color.muted, opacity: 1 }, '&:focus-visible': { outline: 'none' } },
      notchedOutline: { borderColor: color.line },
    },
  },
  MuiFormHelperText: { styleOverrides: { root: { marginInline: 0 } } },
  MuiPopover: { defaultProps: { transitionDuration: 0 }, styleOverrides: { paper: floating } },
  MuiAutocomplete: { styleOverrides: { paper: floating } },
  MuiMenu: { defaultProps: { transitionDuration: 0 }, styleOverrides: { list: { padding: 4 } } },
  MuiMenuItem: {
    defaultProps: { dense: true },
    styleOverrides: {
      root: { gap: 8, borderRadius: 6, paddingInline: 10, '&.Mui-focusVisible': { outlineOffset: -2 } },
    },
  },
  MuiDialog: { styleOverrides: { paper: { ...floating, borderRadius: 12 }, paperFullScreen: { borderRadius: 0 } } },
  MuiDialogTitle: { styleOverrides: { root: { fontSize: 16, fontWeight: 600 } } },
  MuiDialogActions: { styleOverrides: { root: { flexWrap: 'wrap', rowGap: 8, padding: '12px 24px 20px' } } },
  MuiTabs: {
    styleOverrides: {
      root: { minHeight: 42, borderBottom: hairline },
      list: { gap: 6 },
      indicator: { borderInline: '8px solid transparent', backgroundClip: 'padding-box' },
    },
  },
  MuiTab: {
    styleOverrides: {
      root: {
        minWidth: 0,
        minHeight: 42,
        padding: '0 8px',
        borderRadius: 6,
        fontWeight: 400,
        '&.Mui-selected': { color: color.text, fontWeight: 600 },
        '&.Mui-focusVisible': { outlineOffset: -2 },
      },
    },
  },
  MuiLink: { defaultProps: { underline: 'hover' } },
  MuiTooltip: { styleOverrides: { tooltip: { fontSize: 12, color: color.surface, backgroundColor: color.text } } },
  MuiTableCell: {
    styleOverrides: {
      root: { fontSize: 13.5, borderBottom: hairline, padding: '10px 12px' },
      head: { fontSize: 12.5, fontWeight: 600, color: color.muted },
    },
  },
  MuiAlert: {
    styleOverrides: {
      root: {
        alignItems: 'center',
        overflowWrap: 'anywhere',
        // On a phone, a button beside the text would leave it a narrow column.
        '@media (max-width: 600px)': { flexWrap: 'wrap', '& .MuiAlert-message': { flex: '1 1 170px' } },
        variants: [
          tinted('error', color.dangerSoft),
          tinted('warning', color.warningSoft),
          tinted('info', color.accentSoft),
          tinted('success', color.accentSoft),
        ],
      },
    },
  },
};
