import styled from '@emotion/styled';
import {
  createContext,
  type ReactElement,
  type ReactNode,
  use,
  useCallback,
  useEffect,
  useEffectEvent,
  useState,
} from 'react';
import { color, floatingShadow } from './colors.ts';
import { LightButton } from './light/light-button.tsx';

interface Toast {
  message: string;
  action?: { label: string; run: () => void };
}

const ShowToast = createContext<(toast: Toast) => void>(() => undefined);

/** Returns a function that shows a brief message. The message stays when the page changes. */
export function useToast(): (toast: Toast) => void {
  return use(ShowToast);
}

const Bubble = styled('div')({
  position: 'fixed',
  zIndex: 1400,
  left: 24,
  bottom: 24,
  display: 'flex',
  alignItems: 'center',
  gap: 16,
  maxWidth: 'calc(100% - 48px)',
  minHeight: 48,
  padding: '6px 16px',
  borderRadius: 8,
  color: color.surface,
  backgroundColor: color.text,
  boxShadow: floatingShadow,
  fontSize: 13,
  '& button[data-variant]:is(*, :hover)': {
    color: 'inherit',
    fontSize: 13,
    fontWeight: 580,
    textDecoration: 'underline',
  },
});

/** It stays while the pointer or the focus is on it. */
function ShownToast({ message, action, onClose }: Toast & { onClose: () => void }): ReactElement {
  const [isHeld, setHeld] = useState(false);
  const close = useEffectEvent(onClose);
  useEffect(() => {
    const timer = isHeld ? undefined : setTimeout(() => close(), action ? 12_000 : 6000);
    const onKey = ({ key }: KeyboardEvent): unknown => key === 'Escape' && close();
    document.addEventListener('keydown', onKey);
    return () => {
      clearTimeout(timer);
      document.removeEventListener('keydown', onKey);
    };
  }, [isHeld, action]);
  const act = (): void => {
    onClose();
    action?.run();
  };
  const [hold, release] = [(): void => setHeld(true), (): void => setHeld(false)];
  return (
    <Bubble role="alert" onMouseEnter={hold} onMouseLeave={release} onFocus={hold} onBlur={release}>
      <div>{message}</div>
      {action && (
        <LightButton variant="quiet" onClick={act}>
          {action.label}
        </LightButton>
      )}
    </Bubble>
  );
}

export function Toasts({ children }: { children: ReactNode }): ReactElement {
  const [shown, setShown] = useState<{ toast: Toast; key: number }>();
  const show = useCallback((toast: Toast) => setShown((last) => ({ toast, key: (last?.key ?? 0) + 1 })), []);
  return (
    <ShowToast value={show}>
      {children}
      {shown && <ShownToast key={shown.key} {...shown.toast} onClose={() => setShown(undefined)} />}
    </ShowToast>
  );
}
