import { Check } from 'lucide-react';
import { createContext, type ReactElement, use, useLayoutEffect } from 'react';
import { Badge } from '../../ui/badges/badge.tsx';
import { color } from '../../ui/colors.ts';
import { FlexRow, SmallText } from '../../ui/light/text.ts';
import { isWaiting } from '../entry.ts';
import { isAllSaved, type OutboxState } from '../outbox.ts';
import { useOutboxState } from '../use-outbox.ts';

/** Lets a page report that it shows the save status itself. */
export const SaveStatusShown = createContext<(shown: boolean) => void>(() => undefined);

export function countWaiting({ entries }: OutboxState): number {
  return entries.filter(isWaiting).length;
}

export function describeWaiting(state: OutboxState): string {
  return `${countWaiting(state)} waiting to be sent · ${state.onlyInMemory ? 'keep this tab open' : 'kept in this browser'}`;
}

/** Shows whether all work is saved, in the top bar of the annotate and adjudicate pages. */
export function SaveStatus(): ReactElement {
  const state = useOutboxState();
  const setShown = use(SaveStatusShown);
  useLayoutEffect(() => {
    setShown(true);
    return () => setShown(false);
  }, [setShown]);
  if (isAllSaved(state)) {
    return (
      <Badge tone="accent">
        <Check size={12} aria-hidden style={{ verticalAlign: -1.5 }} /> All saved
      </Badge>
    );
  }
  const { entries, unreadable, delayReason, onlyInMemory, storageFailed } = state;
  const stuck =
    unreadable.length + entries.filter(({ status }) => ['refused', 'conflict'].includes(status.state)).length;
  if (delayReason !== undefined && countWaiting(state) > 0) {
    return (
      <FlexRow role="status" style={{ flexWrap: 'wrap', justifyContent: 'end', rowGap: 0 }}>
        <SmallText style={{ color: onlyInMemory ? color.danger : color.warning, overflowWrap: 'anywhere' }}>
          {delayReason}
        </SmallText>
        <Badge tone={onlyInMemory ? 'danger' : 'warning'}>{describeWaiting(state)}</Badge>
      </FlexRow>
    );
  }
  if (stuck > 0) return <Badge tone="danger">{`${stuck} not saved`}</Badge>;
  return storageFailed && countWaiting(state) === 0 ? (
    <Badge tone="warning">Storage unreadable</Badge>
  ) : (
    <Badge>Saving…</Badge>
  );
}
