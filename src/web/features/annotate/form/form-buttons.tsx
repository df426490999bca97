import { memo, type ReactElement } from 'react';
import { KeyButton } from '../../../ui/keys/key-button.tsx';
import { actions } from '../actions.ts';

/** These stay mounted from item to item, since rendering them takes longer than rendering all the questions. */
export const FormButtons = memo(function FormButtons({ canSkip }: { canSkip: boolean }): ReactElement {
  return (
    <>
      <KeyButton does={actions.back}>Back</KeyButton>
      <KeyButton does={actions.skip} disabled={!canSkip}>
        Skip
      </KeyButton>
      <KeyButton does={actions.complete} variant="contained" style={{ flex: 1 }}>
        Complete
      </KeyButton>
    </>
  );
});
