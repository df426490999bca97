import styled from '@emotion/styled';
import { type ReactElement, type ReactNode, useDeferredValue, useMemo, useRef, useState } from 'react';
import type { Item } from '../../../../domain/queues/item.ts';
import { KeyButton } from '../../../ui/keys/key-button.tsx';
import { useActions } from '../../../ui/keys/use-actions.tsx';
import { media } from '../../../ui/light/media.ts';
import { ErrorBoundary } from '../../../ui/loading/error-boundary.tsx';
import { lazyComponent } from '../../../ui/loading/lazy-component.tsx';
import { CallView } from '../../../ui/viewer/call-view.tsx';
import { Guidelines } from '../../../ui/workbench/guidelines.tsx';
import { CallPanel, layOutHiddenPanel, useReadingActions } from '../../../ui/workbench/reading.ts';
import { RunTools } from '../../../ui/workbench/run-tools/run-tools.tsx';
import { actions } from '../actions.ts';
import type { OpenItem } from '../flow/flow.ts';
import { itemName } from '../item-name.ts';
import type { ItemShuffler } from '../item-shuffle.ts';
import { TracedCall } from './traced-call.tsx';
import type { ReadingMode } from './use-reading-mode.ts';

const ItemTrace = lazyComponent('The trace', async () => (await import('./item-trace.tsx')).ItemTrace);

const Pane = styled('div')({
  display: 'flex',
  flexDirection: 'column',
  minWidth: 0,
  [media.wide]: { flex: 1 },
  [media.widest]: { flexDirection: 'row' },
});

interface ReadingPaneProps {
  openItem: OpenItem;
  next: OpenItem | undefined;
  mode: ReadingMode;
  getShuffle: ItemShuffler;
  /** The text of the guidelines, or undefined while they are closed. */
  guidelines: string | undefined;
  onCloseGuidelines: () => void;
  /** Renders what stands below an item's call. */
  after: (item: Item) => ReactNode;
}

export function ReadingPane({
  openItem,
  next,
  mode: { raw, toggleRaw, tracing, toggleTrace },
  getShuffle,
  guidelines,
  onCloseGuidelines,
  after,
}: ReadingPaneProps): ReactElement {
  // Another call of the trace is shown in place of the item until the trace closes or the next item comes.
  const [shown, setShown] = useState<{ itemId: string; callId: string }>();
  if (shown && (shown.itemId !== openItem.item.id || !tracing)) setShown(undefined);
  const show = (callId?: string): void =>
    setShown(callId === undefined ? undefined : { itemId: openItem.item.id, callId });
  const shownId = shown?.callId;
  const sheet = useRef<HTMLElement>(null);
  const guide = useRef<HTMLElement>(null);
  // The next item is drawn, and the last one is taken down, only after this one has been painted.
  const ahead = useDeferredValue(next, undefined);
  const behind = useDeferredValue(openItem);
  useReadingActions(sheet, guide);
  useActions(actions, {
    raw: toggleRaw,
    trace: toggleTrace,
    item: () => show(),
  });
  const buttons = useMemo(
    () => (
      <>
        {toggleTrace && (
          <KeyButton quiet does={actions.trace} aria-pressed={tracing} onClick={toggleTrace}>
            Trace
          </KeyButton>
        )}
        <KeyButton quiet does={actions.raw} aria-pressed={raw} onClick={toggleRaw}>
          {raw ? 'Formatted' : 'Raw'}
        </KeyButton>
      </>
    ),
    [raw, toggleRaw, tracing, toggleTrace],
  );
  const isOther = (other: OpenItem | undefined): other is OpenItem =>
    other !== undefined && other.item.id !== openItem.item.id;
  const openItems = [...[behind].filter(isOther), openItem, ...[ahead].filter(isOther)];
  return (
    <Pane>
      {toggleTrace && tracing && openItem.call && (
        <ItemTrace key={openItem.item.id} call={openItem.call} shownId={shownId} onShow={show} />
      )}
      <div style={{ display: 'flex', flexDirection: 'column', flex: 1, minWidth: 0 }}>
        {guidelines !== undefined && <Guidelines ref={guide} text={guidelines} onClose={onCloseGuidelines} />}
        <div style={{ flex: 1, position: 'relative' }}>
          <RunTools pane={sheet} shownKey={`${openItem.item.id} ${shownId ?? ''}`}>
            {openItems.map(({ item, call, earlier_turns }) => {
              const isRead = item === openItem.item && shownId === undefined;
              return (
                <CallPanel
                  key={item.id}
                  ref={isRead ? sheet : item === ahead?.item ? layOutHiddenPanel : undefined}
                  aria-label={isRead ? 'Call' : undefined}
                  data-hidden={isRead ? undefined : true}
                >
                  <CallView
                    lead={itemName(item)}
                    call={call}
                    earlierTurns={earlier_turns}
                    fields={item.display_fields}
                    raw={raw}
                    shuffle={getShuffle(item)}
                    actions={buttons}
                  />
                  <ErrorBoundary resetKey={item.id} fallback={() => null}>
                    {after(item)}
                  </ErrorBoundary>
                </CallPanel>
              );
            })}
            {shownId !== undefined && (
              <CallPanel key={shownId} ref={sheet} aria-label="Call in the trace">
                <TracedCall
                  item={openItem.item}
                  callId={shownId}
                  shuffle={getShuffle(openItem.item)}
                  raw={raw}
                  buttons={buttons}
                />
              </CallPanel>
            )}
          </RunTools>
        </div>
      </div>
    </Pane>
  );
}
