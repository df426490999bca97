import { Box, Button, IconButton, Stack, Typography, useForkRef } from '@mui/material';
import { X } from 'lucide-react';
import { type KeyboardEvent, type ReactElement, useState } from 'react';
import { Link, useNavigate } from 'react-router';
import { wholeCallFields } from '../../../domain/calls/paths.ts';
import { useCall } from '../../api/generated/calls.ts';
import { color, hairline, paneFocus } from '../../ui/colors.ts';
import { KeyHint } from '../../ui/keys/key-hint.tsx';
import { keyName } from '../../ui/keys/key-press.ts';
import { Loaded } from '../../ui/loading/page-states.tsx';
import { projectPath, useProjectId } from '../../ui/navigation/project-paths.ts';
import { SideDrawer } from '../../ui/dialogs/side-drawer.tsx';
import { CallView } from '../../ui/viewer/call-view.tsx';
import { moveReadingCursor, toggleAtReadingCursor } from '../../ui/viewer/reading-cursor.ts';
import { focusOnMount } from '../../ui/focus-on-mount.ts';

interface CallDrawerProps {
  callId: string;
  /** The calls on the grid's page, to step through. */
  neighbours: string[];
  onOpen: (callId: string | undefined) => void;
}

/** Shows one whole call in a drawer over the grid. */
export function CallDrawer({ callId, neighbours, onOpen }: CallDrawerProps): ReactElement {
  const projectId = useProjectId();
  const navigate = useNavigate();
  const ownPage = projectPath(projectId, 'calls', callId);
  const read = useCall({ project_id: projectId, id: callId, include_trace_conversation: true });
  const [reading, setReading] = useState<HTMLDivElement | null>(null);
  const [raw, setRaw] = useState(false);
  // The contents take the focus, so that Space and the arrow keys scroll the call at once.
  const readingRef = useForkRef<HTMLDivElement>(setReading, focusOnMount);
  const at = neighbours.indexOf(callId);
  const step = (by: number): void => {
    if (at === -1 || !(at + by in neighbours)) return;
    onOpen(neighbours[at + by]);
    reading?.scrollTo({ top: 0 });
  };
  const buttons = [
    { key: 'ArrowLeft', label: 'Previous', run: () => step(-1) },
    { key: 'ArrowRight', label: 'Next', run: () => step(1) },
    { key: 'R', label: raw ? 'Formatted' : 'Raw', run: () => setRaw(!raw) },
  ];
  const onKeyDown = (event: KeyboardEvent): void => {
    const key = keyName(event.nativeEvent);
    buttons.find((button) => button.key === key)?.run();
    if (key === 'T') void navigate(ownPage);
    if (!reading) return;
    if (key === 'J' || key === 'K') moveReadingCursor(reading, key === 'J' ? 1 : -1);
    if (key === 'O') toggleAtReadingCursor(reading);
  };
  return (
    <SideDrawer label="Call" width={824} onClose={() => onOpen(undefined)} onKeyDown={onKeyDown}>
      <Stack
        direction="row"
        sx={{ alignItems: 'center', flexWrap: 'wrap', gap: 0.75, px: 2, py: 1.25, borderBottom: hairline }}
      >
        <Typography variant="h3" component="h2" sx={{ flex: 1 }}>
          Call
        </Typography>
        <Button size="small" component={Link} to={ownPage}>
          Trace and feedback <KeyHint name="T" />
        </Button>
        {buttons.map(({ key, label, run }) => (
          <Button key={key} size="small" onClick={run}>
            {label} <KeyHint name={key} />
          </Button>
        ))}
        <IconButton aria-label="Close" sx={{ ml: 'auto' }} onClick={() => onOpen(undefined)}>
          <X size={16} />
        </IconButton>
      </Stack>
      <Box
        ref={readingRef}
        role="region"
        aria-label="Contents"
        tabIndex={0}
        sx={{ flex: 1, overflowY: 'auto', p: { xs: 2, md: 3 }, backgroundColor: color.page, ...paneFocus }}
      >
        <Loaded query={read}>{({ call }) => <CallView call={call} fields={wholeCallFields(call)} raw={raw} />}</Loaded>
      </Box>
    </SideDrawer>
  );
}
