import styled from '@emotion/styled';
import { memo, type ReactElement, type ReactNode, Suspense, useMemo } from 'react';
import type { Call } from '../../../domain/calls/call.ts';
import { isOutputPath } from '../../../domain/calls/paths.ts';
import { callName, getLatencyMs } from '../../../domain/calls/summary.ts';
import { countTokens } from '../../../domain/calls/tokens.ts';
import type { Shuffle } from '../../../domain/comparing/shown-order.ts';
import { areSectionsEmpty, buildSections, type Section } from '../../../domain/reading/sections.ts';
import type { EarlierTurns } from '../../../domain/threads/thread.ts';
import { color } from '../colors.ts';
import { formatDuration, pluralize } from '../format.ts';
import { Banner } from '../light/banner.tsx';
import { ErrorBoundary } from '../loading/error-boundary.tsx';
import { lazyComponent } from '../loading/lazy-component.tsx';
import { EmptyState } from '../loading/page-states.tsx';
import { MOST_IN_ONE_ROW } from './layout/candidate-columns.tsx';
import { codeFont, Column, readingColumn } from './layout/styles.ts';
import { registerShownCall } from './logged-places.ts';
import { RawView } from './raw-view.tsx';
import { READING_CURSOR_SELECTOR } from './reading-cursor.ts';
import { Sections } from './section-view.tsx';
import { ShownCallContext } from './shown-call.ts';
import { ShuffleContext } from './shuffle-context.ts';
import { useResolvedCall } from './use-resolved-call.ts';

const EarlierTurnsView = lazyComponent(
  'The earlier turns',
  async () => (await import('./messages/earlier-turns-view.tsx')).EarlierTurnsView,
);

const CANDIDATE_WIDTH = 560;

const Reading = styled(Column)({
  gap: 20,
  width: '100%',
  ...readingColumn,
  '& [data-stop]': { scrollMargin: '44px 0 56px' },
  [`& ${READING_CURSOR_SELECTOR}`]: { outline: `2px solid ${color.accent}`, outlineOffset: -1 },
});

const Header = styled('div')({
  display: 'flex',
  flexWrap: 'wrap',
  alignItems: 'center',
  gap: '4px 8px',
  color: color.muted,
  fontSize: 12.5,
});

interface CallViewProps {
  /** Null for a call that was deleted. */
  call: Call | null;
  /** An item's `display_fields`. */
  fields: string[];
  /** The turns of the call's thread that stand above it. */
  earlierTurns?: EarlierTurns;
  /** Show each field's exact text. */
  raw?: boolean;
  /** Shuffles the candidates and hides their names. */
  shuffle?: Shuffle;
  /** The text at the start of the header line. */
  lead?: string;
  /** The content at the right end of the header line. */
  actions?: ReactNode;
}

/** Shows a call as an annotator reads it. It sets its own width, which is greater when candidates are side by side. */
export const CallView = memo(function CallView({
  call,
  fields,
  earlierTurns,
  raw = false,
  shuffle,
  lead,
  actions,
}: CallViewProps): ReactElement {
  const header = (
    <Header>
      <span style={{ flex: '1 1 160px', overflowWrap: 'anywhere' }}>
        {lead}
        {lead && call && ' · '}
        {call && <Facts call={call} />}
      </span>
      {actions}
    </Header>
  );
  const failure = (reason: string): ReactElement => (
    <Reading>
      <Header>
        <span style={{ flex: 1 }}>{lead}</span>
        {actions}
      </Header>
      <EmptyState role="alert" title="This call could not be shown">
        {raw ? reason : `Its raw text may still be readable. ${reason}`}
      </EmptyState>
    </Reading>
  );
  if (call) {
    return (
      <ErrorBoundary resetKey={`${call.id} ${String(raw)}`} fallback={failure}>
        <ShuffleContext value={shuffle}>
          <Fields call={call} fields={fields} earlierTurns={earlierTurns} raw={raw} header={header} />
        </ShuffleContext>
      </ErrorBoundary>
    );
  }
  return (
    <Reading>
      {header}
      <EmptyState title="This call was deleted">Its inputs and output can no longer be shown.</EmptyState>
    </Reading>
  );
});

/** An output is marked, because its text is a reply even where it names no speaker. */
function showSection(section: Section, at: number): ReactElement {
  const isOutput = section.kind === 'candidates' || (section.kind === 'field' && isOutputPath(section.field.path));
  return (
    <div
      key={at}
      data-field={section.kind === 'field' ? section.field.path : undefined}
      data-output={isOutput || undefined}
      style={{ display: 'contents' }}
    >
      <Sections sections={[section]} />
    </div>
  );
}

function Facts({ call }: { call: Call }): ReactElement {
  const latency = getLatencyMs(call);
  const tokens = countTokens(call);
  return (
    <>
      <bdi style={codeFont}>{callName(call)}</bdi>
      {latency === null ? ' · still running' : latency > 0 && ` · ${formatDuration(latency)}`}
      {tokens > 0 && ` · ${pluralize(tokens, 'token')}`}
    </>
  );
}

function Fields({
  call,
  fields: given,
  earlierTurns,
  raw,
  header,
}: {
  call: Call;
  fields: string[];
  earlierTurns: EarlierTurns | undefined;
  raw: boolean;
  header: ReactNode;
}): ReactElement {
  // Callers pass a new array on every render, so the list is memoised by its contents to avoid laying the call out
  // again.
  const joined = given.join('\0');
  const fields = useMemo(() => (joined === '' ? [] : joined.split('\0')), [joined]);
  const { resolved, shown } = useResolvedCall(call, fields);
  const sections = useMemo(() => buildSections(resolved, fields), [resolved, fields]);
  const body = useMemo(
    () => (
      <>
        {earlierTurns && <EarlierTurnsView turns={earlierTurns} fields={fields} current={sections} raw={raw} />}
        {raw ? <RawView call={resolved} fields={fields} /> : sections.map(showSection)}
      </>
    ),
    [raw, resolved, fields, sections, earlierTurns],
  );
  const candidateColumns = sections.find((section) => section.kind === 'candidates')?.candidateColumns.length;
  return (
    <Reading
      ref={(element) => registerShownCall(element, resolved, fields)}
      data-call
      data-wide={candidateColumns}
      style={candidateColumns ? { maxWidth: Math.min(candidateColumns, MOST_IN_ONE_ROW) * CANDIDATE_WIDTH } : undefined}
    >
      {header}
      {/* The key stops folds and the reading cursor from carrying over to the next call. */}
      <ShownCallContext key={call.id} value={shown}>
        <Suspense>{body}</Suspense>
      </ShownCallContext>
      {/* A call imported from a table has no duration and no trace, so it gets no hint. */}
      {areSectionsEmpty(sections) && Boolean(getLatencyMs(call)) && (
        <Banner role="note" severity="info">
          There is nothing to read in these fields. A call that only wraps others, as an agent’s run often does, has its
          content in the calls under it, in its trace.
        </Banner>
      )}
    </Reading>
  );
}
