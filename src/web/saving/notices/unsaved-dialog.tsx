import { type ReactElement, type ReactNode, useState } from 'react';
import { stringifyJson } from '../../../domain/json/json-text.ts';
import { color, hairline, monoFont } from '../../ui/colors.ts';
import { LightButton } from '../../ui/light/light-button.tsx';
import { LightDialog } from '../../ui/light/light-dialog.tsx';
import { FlexRow, SmallText, Subtitle } from '../../ui/light/text.ts';
import { type Entry, isUnsaved } from '../entry.ts';
import type { OutboxState } from '../outbox.ts';
import { useOutbox, useOutboxState } from '../use-outbox.ts';
import { summariseEntry, WorkSummary } from './work-summary.tsx';

function explain({ status }: Entry, { delayReason }: OutboxState): string {
  if (status.state === 'refused') return `Refused. ${status.reason}`;
  return status.state === 'conflict'
    ? 'It differs from work that was saved elsewhere.'
    : `Waiting. ${delayReason ?? ''}`;
}

function download({ entries, unreadable }: OutboxState): void {
  const work = entries.filter(isUnsaved).map(({ kind, title, status, request }) => ({ kind, title, status, request }));
  const text = stringifyJson({ work, unreadable: unreadable.map((row) => row.text) }, 2);
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([text], { type: 'application/json' }));
  link.download = 'heddle-unsaved-work.json';
  link.click();
  // Some browsers read the address only after the click has returned.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

interface RowProps {
  title: string;
  reason: string;
  onDiscard: (() => void) | undefined;
  children: ReactNode;
}

function Row({ title, reason, onDiscard, children }: RowProps): ReactElement {
  return (
    <li style={{ display: 'grid', gap: 6, paddingBlock: 12, borderTop: hairline, overflowWrap: 'anywhere' }}>
      <FlexRow style={{ alignItems: 'start' }}>
        <div style={{ flex: 1, minWidth: 0 }}>
          <Subtitle as="h3" dir="auto">
            {title}
          </Subtitle>
          <SmallText>{reason}</SmallText>
        </div>
        {onDiscard && (
          <LightButton size="small" onClick={onDiscard}>
            Discard
          </LightButton>
        )}
      </FlexRow>
      {children}
    </li>
  );
}

function DiscardDialog({ onDiscard, onClose }: { onDiscard: () => void; onClose: () => void }): ReactElement {
  const discard = (): void => {
    onDiscard();
    onClose();
  };
  const buttons = (
    <>
      <LightButton data-autofocus onClick={onClose}>
        Cancel
      </LightButton>
      <LightButton variant="danger" onClick={discard}>
        Discard it
      </LightButton>
    </>
  );
  return (
    <LightDialog title="Discard this work?" width={444} buttons={buttons} onClose={onClose}>
      It is stored nowhere else.
    </LightDialog>
  );
}

/** Lists all the work that the server has not confirmed. It works while the server is down. */
export function UnsavedDialog({ onRetry, onClose }: { onRetry: () => void; onClose: () => void }): ReactElement {
  const outbox = useOutbox();
  const state = useOutboxState();
  const [discarding, setDiscarding] = useState<{ run: () => Promise<void> }>();
  const entries = state.entries.filter(isUnsaved);
  const isEmpty = entries.length + state.unreadable.length === 0;
  const buttons = (
    <>
      <LightButton disabled={isEmpty} onClick={() => download(state)}>
        Download
      </LightButton>
      <LightButton disabled={isEmpty} onClick={onRetry}>
        Send again
      </LightButton>
      <LightButton data-autofocus variant="contained" onClick={onClose}>
        Close
      </LightButton>
    </>
  );
  return (
    <LightDialog title="Unsaved work" width={600} buttons={buttons} onClose={onClose}>
      {isEmpty && <div style={{ color: color.muted }}>Nothing is waiting to be sent.</div>}
      <ul style={{ margin: 0, padding: 0 }}>
        {entries.map((entry) => (
          <Row
            key={entry.id}
            title={entry.title}
            reason={explain(entry, state)}
            // Waiting work cannot be discarded, because its request may already have been sent.
            onDiscard={
              entry.status.state === 'waiting' ? undefined : () => setDiscarding({ run: () => outbox.discard(entry) })
            }
          >
            <WorkSummary entry={entry} summary={summariseEntry(entry)} />
          </Row>
        ))}
        {state.unreadable.map((row) => (
          <Row
            key={row.key}
            title="Work that cannot be read"
            reason="It is damaged, or was written by a newer Heddle. This is what is stored."
            onDiscard={() => setDiscarding({ run: () => outbox.discardUnreadable(row) })}
          >
            <div style={{ fontFamily: monoFont, fontSize: 12 }}>{row.text}</div>
          </Row>
        ))}
      </ul>
      {discarding && <DiscardDialog onDiscard={() => void discarding.run()} onClose={() => setDiscarding(undefined)} />}
    </LightDialog>
  );
}
