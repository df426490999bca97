import type { ReactElement } from 'react';
import type { CallStatus } from '../../../domain/calls/call.ts';
import { Badge, type Tone } from './badge.tsx';

export const STATUSES: Record<CallStatus, { label: string; tone: Tone }> = {
  success: { label: 'OK', tone: 'neutral' },
  running: { label: 'Running', tone: 'accent' },
  error: { label: 'Error', tone: 'danger' },
  descendant_error: { label: 'Inner error', tone: 'warning' },
};

export function StatusBadge({ status }: { status: CallStatus }): ReactElement {
  return <Badge tone={STATUSES[status].tone}>{STATUSES[status].label}</Badge>;
}
