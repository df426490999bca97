import type { ReactElement } from 'react';
import type { SlotState } from '../../../domain/queues/item.ts';
import { Badge } from '../../ui/badges/badge.tsx';

export const stateNames: Record<SlotState, string> = {
  open: 'Open',
  claimed: 'Claimed',
  started: 'Started',
  done: 'Done',
  skipped: 'Skipped',
};

export function StateBadge({ state, gold }: { state: SlotState; gold: boolean }): ReactElement {
  if (gold) return <Badge tone="warning">Gold</Badge>;
  return <Badge tone={state === 'done' ? 'accent' : 'neutral'}>{stateNames[state]}</Badge>;
}
