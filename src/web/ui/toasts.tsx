import { Button, Snackbar } from '@mui/material';
import { createContext, type ReactElement, type ReactNode, use, useCallback, useState } from 'react';
import { color } from './colors.ts';

interface Toast {
  message: string;
  action?: { label: string; run: () => void };
}

const ShowToast = createContext<(toast: Toast) => void>(() => undefined);

/** Returns a function that shows a brief message. The message stays when the page changes. */
export function useToast(): (toast: Toast) => void {
  return use(ShowToast);
}

export function Toasts({ children }: { children: ReactNode }): ReactElement {
  const [shown, setShown] = useState<Toast & { key: number }>();
  const show = useCallback((toast: Toast) => setShown((last) => ({ ...toast, key: (last?.key ?? 0) + 1 })), []);
  const act = (): void => {
    setShown(undefined);
    shown?.action?.run();
  };
  return (
    <ShowToast value={show}>
      {children}
      {shown && (
        <Snackbar
          open
          key={shown.key}
          message={shown.message}
          autoHideDuration={shown.action ? 12_000 : 6000}
          onClose={(_, reason) => reason !== 'clickaway' && setShown(undefined)}
          anchorOrigin={{ vertical: 'bottom', horizontal: 'left' }}
          slotProps={{ content: { sx: { color: color.surface, backgroundColor: color.text } } }}
          action={
            shown.action && (
              <Button variant="text" size="small" color="inherit" onClick={act} sx={{ textDecoration: 'underline' }}>
                {shown.action.label}
              </Button>
            )
          }
        />
      )}
    </ShowToast>
  );
}
