import styled from '@emotion/styled';
import { type ReactElement, type ReactNode, type RefObject, useDeferredValue, useState } from 'react';
import { color, hairline } from '../../colors.ts';
import { formatCount } from '../../format.ts';
import { KeyButton } from '../../keys/key-button.tsx';
import { useActions } from '../../keys/use-actions.tsx';
import { lazyComponent } from '../../loading/lazy-component.tsx';
import { FindContext } from '../../viewer/finding.ts';
import { preventFocusChange } from '../../viewer/layout/styles.ts';
import { jumpToLastReply, jumpToNextError } from '../../viewer/reading-cursor.ts';
import { runActions } from '../reading.ts';
import { FindBar } from './find-bar.tsx';
import { useLongRun } from './use-long-run.ts';

const RunOutline = lazyComponent('The outline', async () => (await import('./run-outline.tsx')).RunOutline);

/** It lies over the pane, so that nothing moves when its parts appear. */
const Overlay = styled('div')({
  position: 'absolute',
  inset: 0,
  display: 'flex',
  alignItems: 'end',
  justifyContent: 'end',
  pointerEvents: 'none',
});

const Bar = styled('div')({
  position: 'sticky',
  bottom: 10,
  display: 'flex',
  alignItems: 'center',
  gap: 2,
  minWidth: 0,
  margin: '0 20px 10px',
  padding: '2px 6px',
  border: hairline,
  borderRadius: 9,
  backgroundColor: color.surface,
  boxShadow: '0 2px 8px #0002',
  whiteSpace: 'nowrap',
  pointerEvents: 'auto',
});

interface RunToolsProps {
  /** The pane, among the children, that holds the `CallView` being read. */
  pane: RefObject<HTMLElement | null>;
  /** It changes when the pane shows another call, which ends a search. */
  shownKey: string;
  children: ReactNode;
}

/** Adds finding and jumping to a pane, and an outline if its run is long. The parent must be positioned. */
export function RunTools({ pane, shownKey, children }: RunToolsProps): ReactElement {
  const [search, setSearch] = useState<{ shownKey: string; text: string; requests: number }>();
  if (search && search.shownKey !== shownKey) setSearch(undefined);
  const sought = useDeferredValue(search?.text.trim() ?? '');
  const run = useLongRun(pane, shownKey);
  const errors = run?.kinds.filter((kind) => kind === 'error').length ?? 0;
  useActions(runActions, {
    lastReply: () => pane.current && jumpToLastReply(pane.current),
    nextError: () => pane.current && jumpToNextError(pane.current),
    find: () => setSearch({ shownKey, text: search?.text ?? '', requests: (search?.requests ?? 0) + 1 }),
  });
  return (
    <>
      <FindContext value={search ? sought : ''}>{children}</FindContext>
      {(run ?? search) && (
        <Overlay>
          {run && <RunOutline pane={pane} run={run} />}
          {search ? (
            <Bar role="search">
              <FindBar
                pane={pane}
                text={search.text}
                sought={sought}
                requests={search.requests}
                onChange={(text) => setSearch({ ...search, text })}
                onClose={() => setSearch(undefined)}
              />
            </Bar>
          ) : (
            <Bar onMouseDown={preventFocusChange}>
              {errors > 0 && (
                <KeyButton quiet does={runActions.nextError} style={{ color: color.danger }}>
                  Next error ({formatCount(errors)})
                </KeyButton>
              )}
              <KeyButton quiet does={runActions.lastReply}>
                Last reply
              </KeyButton>
              <KeyButton quiet does={runActions.find}>
                Find
              </KeyButton>
            </Bar>
          )}
        </Overlay>
      )}
    </>
  );
}
