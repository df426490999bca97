import { Button, type ButtonProps } from '@mui/material';
import type { ReactElement } from 'react';
import { color } from '../colors.ts';
import type { Action } from './actions.ts';
import { KeyHint } from './key-hint.tsx';

const quietLook = { color: color.muted, fontSize: 12.5, fontWeight: 400, px: 0.75, gap: 0.6 };

export type KeyButtonProps<Does> = ButtonProps & { does: Does; quiet?: boolean };

/** A button that shows its action's key. A `quiet` one stands among text. */
export function KeyButton({ does, quiet = false, children, onClick, ...props }: KeyButtonProps<Action>): ReactElement {
  const [key] = does.keys;
  return (
    <Button
      aria-keyshortcuts={key}
      onClick={(event) => (does.ignoresDoubleClick && event.detail > 1 ? undefined : onClick?.(event))}
      {...(quiet && { variant: 'text', size: 'small', sx: quietLook })}
      {...props}
    >
      {children}
      <KeyHint name={key} />
    </Button>
  );
}
