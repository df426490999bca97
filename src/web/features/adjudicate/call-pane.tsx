import { Box, Stack } from '@mui/material';
import { type ReactElement, useRef } from 'react';
import type { Call } from '../../../domain/calls/call.ts';
import type { Item } from '../../../domain/queues/item.ts';
import type { EarlierTurns } from '../../../domain/threads/thread.ts';
import { KeyButton } from '../../ui/keys/key-button.tsx';
import { CallView } from '../../ui/viewer/call-view.tsx';
import { Guidelines } from '../../ui/workbench/guidelines.tsx';
import { useReadingActions, CallPanel } from '../../ui/workbench/reading.ts';
import { RunTools } from '../../ui/workbench/run-tools/run-tools.tsx';
import { actions } from './actions.ts';

interface CallPaneProps {
  item: Item;
  call: Call | null;
  earlierTurns: EarlierTurns | undefined;
  raw: boolean;
  /** The text of the guidelines, or undefined while they are closed. */
  guidelines: string | undefined;
  toggles: Record<'raw' | 'guidelines', () => void>;
}

export function CallPane({ item, call, earlierTurns, raw, guidelines, toggles }: CallPaneProps): ReactElement {
  const sheet = useRef<HTMLElement>(null);
  const guide = useRef<HTMLElement>(null);
  useReadingActions(sheet, guide);
  const rawButton = (
    <KeyButton quiet does={actions.raw} aria-pressed={raw} onClick={toggles.raw}>
      {raw ? 'Formatted' : 'Raw'}
    </KeyButton>
  );
  return (
    <Stack sx={{ flex: { md: 1 }, minWidth: 0 }}>
      {guidelines !== undefined && <Guidelines ref={guide} text={guidelines} onClose={toggles.guidelines} />}
      <Box sx={{ flex: 1, position: 'relative' }}>
        <RunTools pane={sheet} shownKey={item.id}>
          <CallPanel key={item.id} ref={sheet} aria-label="Call">
            <CallView
              call={call}
              earlierTurns={earlierTurns}
              fields={item.display_fields}
              raw={raw}
              actions={rawButton}
            />
          </CallPanel>
        </RunTools>
      </Box>
    </Stack>
  );
}
