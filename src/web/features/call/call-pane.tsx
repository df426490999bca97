import { Box, Button, Stack, Typography } from '@mui/material';
import { Fragment, type ReactElement, useEffect, useMemo, useRef, useState } from 'react';
import type { Call } from '../../../domain/calls/call.ts';
import { wholeCallFields } from '../../../domain/calls/paths.ts';
import { callName, getCallStatus } from '../../../domain/calls/summary.ts';
import { findRefs } from '../../../domain/refs.ts';
import { paneFocus } from '../../ui/colors.ts';
import { KeyHint } from '../../ui/keys/key-hint.tsx';
import { usePageKey } from '../../ui/keys/use-page-key.ts';
import { refLink } from '../../ui/navigation/ref-link.tsx';
import { StatusBadge } from '../../ui/badges/status-badge.tsx';
import { CallView } from '../../ui/viewer/call-view.tsx';
import { readingColumn } from '../../ui/viewer/layout/styles.ts';
import { moveReadingCursor, toggleAtReadingCursor } from '../../ui/viewer/reading-cursor.ts';
import { RunTools } from '../../ui/workbench/run-tools/run-tools.tsx';

const MOST_LINKS = 8;

export function CallPane({ call }: { call: Call }): ReactElement {
  const pane = useRef<HTMLElement>(null);
  const [raw, setRaw] = useState(false);
  usePageKey('R', () => setRaw(!raw));
  usePageKey('J', () => pane.current && moveReadingCursor(pane.current, 1));
  usePageKey('K', () => pane.current && moveReadingCursor(pane.current, -1));
  usePageKey('O', () => pane.current && toggleAtReadingCursor(pane.current));
  // The pane takes the focus when it appears, so that Space and the arrow keys scroll the call at once.
  useEffect(() => pane.current?.focus({ preventScroll: true }), []);
  useEffect(() => {
    pane.current?.scrollTo({ top: 0 });
  }, [call.id]);
  const links = useMemo(
    () => [...new Set(findRefs([call.inputs, call.output]))].flatMap((ref) => refLink(ref) ?? []),
    [call],
  );
  const opLink = refLink(call.op_name, 'Its op');
  return (
    <Stack sx={{ flex: 1, minWidth: 0, position: 'relative' }}>
      <RunTools pane={pane} shownKey={call.id}>
        <Box
          ref={pane}
          component="section"
          aria-label="Call"
          tabIndex={0}
          sx={{ flex: 1, minHeight: 0, overflowY: { md: 'auto' }, p: '16px 24px 56px', ...paneFocus }}
        >
          <title>{`${callName(call)} · Heddle`}</title>
          <Box sx={{ ...readingColumn, overflowWrap: 'anywhere' }}>
            <Stack direction="row" sx={{ alignItems: 'center', flexWrap: 'wrap', columnGap: 1.25 }}>
              <Typography variant="h1" dir="auto">
                {callName(call)}
              </Typography>
              <StatusBadge status={getCallStatus(call)} />
            </Stack>
            <Typography variant="body2" color="textSecondary" sx={{ mb: 1 }}>
              Started {new Date(call.started_at).toLocaleString([], { dateStyle: 'medium', timeStyle: 'medium' })}
              {opLink && <> · {opLink}</>}
              {links.slice(0, MOST_LINKS).map((link, at) => (
                <Fragment key={at}>
                  {at === 0 ? ' · Uses ' : ', '}
                  {link}
                </Fragment>
              ))}
              {links.length > MOST_LINKS && ` and ${links.length - MOST_LINKS} more`}
            </Typography>
          </Box>
          <CallView
            call={call}
            fields={wholeCallFields(call)}
            raw={raw}
            actions={
              <Button size="small" aria-keyshortcuts="R" onClick={() => setRaw(!raw)}>
                {raw ? 'Formatted' : 'Raw'} <KeyHint name="R" />
              </Button>
            }
          />
        </Box>
      </RunTools>
    </Stack>
  );
}
