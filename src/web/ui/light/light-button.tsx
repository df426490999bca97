import styled from '@emotion/styled';
import type { ComponentProps, ReactElement } from 'react';
import { Link } from 'react-router';
import { color, hairline } from '../colors.ts';
import { textFont } from './text.ts';

/** A `quiet` button looks like text, and stands among text. */
type Variant = 'outlined' | 'contained' | 'danger' | 'quiet';

const Base = styled('button')({
  display: 'inline-flex',
  alignItems: 'center',
  justifyContent: 'center',
  gap: 8,
  minHeight: 36,
  padding: '4px 13px',
  border: hairline,
  borderRadius: 8,
  backgroundColor: color.surface,
  color: color.text,
  font: `580 14px/1.75 ${textFont}`,
  textDecoration: 'none',
  whiteSpace: 'nowrap',
  verticalAlign: 'middle',
  userSelect: 'none',
  cursor: 'pointer',
  '&:hover': { borderColor: color.lineStrong },
  '&[data-size=small]': { minHeight: 28, padding: '2px 10px', fontSize: 13, gap: 6 },
  '&[data-variant=contained]': {
    border: 0,
    color: color.onAccent,
    backgroundColor: color.accent,
    '&:hover': { backgroundColor: color.accentHover },
  },
  '&[data-variant=danger]': { border: 0, color: color.onAccent, backgroundColor: color.danger },
  '&[data-variant=quiet]': {
    minHeight: 28,
    padding: '2px 6px',
    gap: 5,
    border: 0,
    backgroundColor: 'transparent',
    color: color.muted,
    fontSize: 12.5,
    fontWeight: 400,
    '&:hover': { color: color.text },
  },
  '&:disabled': { opacity: 0.45, pointerEvents: 'none' },
});

export interface LightButtonProps extends ComponentProps<'button'> {
  variant?: Variant;
  size?: 'small';
}

export function LightButton({ variant, size, ...props }: LightButtonProps): ReactElement {
  return <Base type="button" data-variant={variant} data-size={size} {...props} />;
}

const RouterLink = Base.withComponent(Link);

/** A link that looks like a button. For a download, pass `reloadDocument`. */
export function LightLink({ variant, ...props }: ComponentProps<typeof Link> & { variant?: Variant }): ReactElement {
  return <RouterLink data-variant={variant} {...props} />;
}
