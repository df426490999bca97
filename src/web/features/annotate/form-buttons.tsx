import { memo, type ReactElement } from 'react';
import { ActionButton } from './action-button.tsx';
import type { Run } from './actions.ts';

/** They outlast the form, since rendering them would take longer than all its questions. */
export const FormButtons = memo(function FormButtons({ canSkip, run }: { canSkip: boolean; run: Run }): ReactElement {
  return (
    <>
      <ActionButton does="back" onClick={() => run('back')}>
        Back
      </ActionButton>
      <ActionButton does="skip" disabled={!canSkip} onClick={() => run('skip')}>
        Skip
      </ActionButton>
      <ActionButton does="complete" variant="contained" onClick={() => run('complete')} style={{ flex: 1 }}>
        Complete
      </ActionButton>
    </>
  );
});
