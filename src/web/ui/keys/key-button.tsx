import { Button, type ButtonProps } from '@mui/material';
import type { ReactElement } from 'react';
import { color } from '../colors.ts';
import type { Action } from './actions.ts';
import { KeyHint } from './key-hint.tsx';
import { useActionRegistry } from './use-actions.tsx';

const quietLook = { color: color.muted, fontSize: 12.5, fontWeight: 400, px: 0.75, gap: 0.6 };

interface KeyButtonProps extends ButtonProps {
  does: Action;
  /** Makes it look like text, for a button that stands among text. */
  quiet?: boolean;
}

/** A button that shows its action's key. Without an `onClick`, it runs the handler that is registered for the action. */
export function KeyButton({ does, quiet = false, children, onClick, ...props }: KeyButtonProps): ReactElement {
  const registry = useActionRegistry();
  const [key] = does.keys;
  const click: ButtonProps['onClick'] = (event) => {
    if (does.ignoresDoubleClick && event.detail > 1) return;
    if (onClick) onClick(event);
    else registry.run(does);
  };
  return (
    <Button
      aria-keyshortcuts={key}
      onClick={click}
      {...(quiet && { variant: 'text', size: 'small', sx: quietLook })}
      {...props}
    >
      {children}
      <KeyHint name={key} />
    </Button>
  );
}
