import { Box, Stack } from '@mui/material';
import type { ReactElement } from 'react';
import type { Call } from '../../../../domain/calls/call.ts';
import { hairline } from '../../../ui/colors.ts';
import { KeyButton } from '../../../ui/keys/key-button.tsx';
import { useActions } from '../../../ui/keys/use-actions.tsx';
import { TracePane } from '../../../ui/trace/trace-pane.tsx';
import { preventFocusChange } from '../../../ui/viewer/layout/styles.ts';
import { actions } from '../actions.ts';

interface ItemTraceProps {
  call: Call;
  /** The call that is read in place of the item. */
  shownId: string | undefined;
  onShow: (id: string | undefined) => void;
}

/** The trace beside an item. A click leaves the focus in the form, since a focused tree would take the arrows and Enter. */
export function ItemTrace({ call, shownId, onShow }: ItemTraceProps): ReactElement {
  useActions(actions, { wholeCall: () => onShow(shownId === call.id ? undefined : call.id) });
  return (
    <div style={{ display: 'contents' }} onMouseDown={preventFocusChange}>
      <TracePane
        besideForm
        call={call}
        besideFrom="lg"
        itemId={call.id}
        selectedId={shownId ?? call.id}
        onSelect={(id) => onShow(id === call.id ? undefined : id)}
        action={
          <KeyButton quiet does={actions.trace} style={{ margin: -4 }}>
            Hide
          </KeyButton>
        }
        footer={
          <Stack direction="row" sx={{ flexWrap: 'wrap', mt: 'auto', p: 1, borderTop: hairline }}>
            <Box sx={{ display: { xs: 'none', sm: 'contents' } }}>
              <KeyButton quiet does={actions.previousCall}>
                Previous
              </KeyButton>
              <KeyButton quiet does={actions.nextCall}>
                Next
              </KeyButton>
              <KeyButton quiet does={actions.foldCall}>
                Fold
              </KeyButton>
            </Box>
            <KeyButton quiet does={actions.wholeCall} aria-pressed={shownId === call.id}>
              All fields of the item’s call
            </KeyButton>
          </Stack>
        }
      />
    </div>
  );
}
