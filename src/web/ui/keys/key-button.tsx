import type { ReactElement } from 'react';
import { LightButton, type LightButtonProps } from '../light/light-button.tsx';
import type { Action } from './actions.ts';
import { KeyHint } from './key-hint.tsx';
import { useActionRegistry } from './use-actions.tsx';

interface KeyButtonProps extends LightButtonProps {
  does: Action;
  /** Makes it look like text, for a button that stands among text. */
  quiet?: boolean;
}

/** A button that shows its action's key. Without an `onClick`, it runs the handler that is registered for the action. */
export function KeyButton({ does, quiet = false, children, onClick, ...props }: KeyButtonProps): ReactElement {
  const registry = useActionRegistry();
  const [key] = does.keys;
  const click: LightButtonProps['onClick'] = (event) => {
    if (does.ignoresDoubleClick && event.detail > 1) return;
    if (onClick) onClick(event);
    else registry.run(does);
  };
  return (
    <LightButton aria-keyshortcuts={key} onClick={click} {...(quiet && { variant: 'quiet' })} {...props}>
      {children}
      <KeyHint name={key} />
    </LightButton>
  );
}
