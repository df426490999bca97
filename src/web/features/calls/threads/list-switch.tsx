import { Button } from '@mui/material';
import type { ReactElement } from 'react';
import { KeyHint } from '../../../ui/keys/key-hint.tsx';
import { usePageKey } from '../../../ui/keys/use-page-key.ts';
import { useUrlState } from '../../../ui/navigation/use-url-state.ts';

/** Goes from the list of calls to that of threads, or back. */
export function ListSwitch({ to }: { to: 'calls' | 'threads' }): ReactElement {
  const [, change] = useUrlState();
  const go = (): void =>
    change({ list: to === 'threads' ? to : undefined, page: undefined, sort: undefined, order: undefined });
  usePageKey('L', go);
  return (
    <Button aria-keyshortcuts="L" onClick={go}>
      List {to} <KeyHint name="L" />
    </Button>
  );
}
