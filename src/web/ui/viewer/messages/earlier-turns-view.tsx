import { styled } from '@mui/material/styles';
import { type ReactNode, use, useMemo } from 'react';
import { shuffleCandidates } from '../../../../domain/comparing/shown-order.ts';
import { buildSections, type Section } from '../../../../domain/reading/sections.ts';
import { mergeTurns } from '../../../../domain/threads/merge-turns.ts';
import type { EarlierTurns } from '../../../../domain/threads/thread.ts';
import { color } from '../../colors.ts';
import { pluralize } from '../../format.ts';
import { LazyList } from '../layout/lazy-list.tsx';
import { Column, PlaceholderText } from '../layout/styles.ts';
import { RawView } from '../raw-view.tsx';
import { ShuffleContext } from '../shuffle-context.ts';
import { Conversation } from './message-view.tsx';

const Divider = styled('div')({
  display: 'flex',
  alignItems: 'center',
  gap: 10,
  color: color.muted,
  fontSize: 12.5,
  fontWeight: 600,
  '&::after': { content: '""', flex: 1, borderTop: '1px solid', opacity: 0.4 },
});

interface EarlierTurnsViewProps {
  turns: EarlierTurns;
  fields: string[];
  /** The sections of the item's own call. */
  current: Section[];
  raw: boolean;
}

/** Shows what was said before an item. It is empty if the item's own fields hold the whole conversation. */
export function EarlierTurnsView({
  turns: { calls, omitted },
  fields,
  current,
  raw,
}: EarlierTurnsViewProps): ReactNode {
  const shuffle = use(ShuffleContext);
  const messages = useMemo(
    () =>
      mergeTurns(
        calls.map((call) =>
          buildSections(call, fields).map((section) =>
            section.kind === 'candidates'
              ? { ...section, candidateColumns: shuffleCandidates(section.candidateColumns, shuffle) }
              : section,
          ),
        ),
        current,
      ),
    [calls, fields, current, shuffle],
  );
  if (messages.length === 0) return null;
  return (
    <>
      <Column role="group" aria-label="Earlier turns" data-other-calls>
        <Divider aria-hidden>Earlier turns</Divider>
        {omitted > 0 && (
          <PlaceholderText>
            This thread is very long, so it starts here after {pluralize(omitted, 'turn')}.
          </PlaceholderText>
        )}
        {raw ? (
          <LazyList of={calls}>{(call) => <RawView call={call} fields={fields} />}</LazyList>
        ) : (
          <Conversation messages={messages} />
        )}
      </Column>
      <Divider style={{ color: color.accent }}>This turn</Divider>
    </>
  );
}
