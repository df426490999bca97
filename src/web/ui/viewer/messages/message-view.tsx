import { styled } from '@mui/material/styles';
import type { ReactElement, ReactNode } from 'react';
import { previewValue } from '../../../../domain/calls/preview.ts';
import type { Message, Part, ToolUse } from '../../../../domain/messages/message.ts';
import { splitOutReasoning } from '../../../../domain/messages/thinking.ts';
import { color } from '../../colors.ts';
import { pluralize } from '../../format.ts';
import { LazyList } from '../layout/lazy-list.tsx';
import { PartView, type ContentPart } from './content-view.tsx';
import { ClippedText, CollapsibleCard } from '../layout/collapsible-card.tsx';
import { PlaceholderText, Caption, Column, TextCard } from '../layout/styles.ts';
import { ToolView } from './tool-view.tsx';

const INSTRUCTING_ROLES = ['system', 'developer'];
const LONGEST_OPEN_PROMPT = 280;

/**
 * Showing the next item restyles every turn, so later turns let the browser skip them while they are off screen. This
 * is off where the form is below the call, because turns that got their true height late would push the form out of
 * view.
 */
const Turns = styled(Column)(({ theme }) => ({
  [theme.breakpoints.up('md')]: {
    '& > :nth-of-type(n + 10)': {
      contentVisibility: 'auto',
      containIntrinsicHeight: 'auto 100px',
      overflowClipMargin: '4px',
    },
  },
}));

export function Conversation({ messages }: { messages: Message[] }): ReactElement {
  return (
    <Turns>
      <LazyList of={messages}>{(message) => <MessageView message={message} alone={messages.length === 1} />}</LazyList>
    </Turns>
  );
}

/**
 * Shows a turn in its logged order, with a card for each tool call, each piece of reasoning, and the text between them.
 */
function MessageView({ message, alone }: { message: Message; alone: boolean }): ReactNode {
  const parts = ['assistant', ''].includes(message.role) ? splitOutReasoning(message.parts) : message.parts;
  return groupParts(parts).map((run, at) => {
    if (!Array.isArray(run)) return <ToolView key={at} tool={run} alone={alone && parts.length === 1} />;
    if (run[0]?.kind === 'reasoning')
      return <CollapsibleMessage key={at} title="Reasoning" parts={run} longestOpen={-1} />;
    return <MessageCard key={at} message={message} parts={run} />;
  });
}

function groupParts(parts: Part[]): (ToolUse | ContentPart[])[] {
  const runs: (ToolUse | ContentPart[])[] = [];
  for (const part of parts) {
    const last = runs.at(-1);
    if (part.kind === 'tool') runs.push(part);
    else if (Array.isArray(last) && (last[0]?.kind === 'reasoning') === (part.kind === 'reasoning')) last.push(part);
    else runs.push([part]);
  }
  return runs.length > 0 ? runs : [[]];
}

function MessageCard({ message: { role, name }, parts }: { message: Message; parts: ContentPart[] }): ReactElement {
  const speaker = role.charAt(0).toUpperCase() + role.slice(1) + (name ? ` · ${name}` : '');
  if (INSTRUCTING_ROLES.includes(role))
    return <CollapsibleMessage title={speaker} parts={parts} longestOpen={LONGEST_OPEN_PROMPT} />;
  return (
    <TextCard data-stop style={role === 'user' ? { backgroundColor: color.sunken, borderColor: color.sunken } : {}}>
      {speaker && <Caption style={role === 'assistant' ? { color: color.accent } : {}}>{speaker}</Caption>}
      <Parts parts={parts} />
    </TextCard>
  );
}

/** Shows a system prompt or reasoning, which starts folded if it is long. */
function CollapsibleMessage({
  title,
  parts,
  longestOpen,
}: {
  title: string;
  parts: ContentPart[];
  longestOpen: number;
}): ReactElement {
  const text = parts.map((part) => ('text' in part ? part.text : '')).join('\n');
  const heading = (open: boolean): ReactElement => (
    <>
      <b>{title}</b>
      <ClippedText dir="auto">{!open && previewValue(text)}</ClippedText>
      {text ? pluralize(text.split('\n').length, 'line') : 'no text'}
    </>
  );
  return (
    <CollapsibleCard heading={heading} startsOpen={text.length <= longestOpen}>
      <Parts parts={parts} />
    </CollapsibleCard>
  );
}

function Parts({ parts }: { parts: ContentPart[] }): ReactElement {
  return (
    <Column>
      {parts.length === 0 && <PlaceholderText>Empty message</PlaceholderText>}
      <LazyList of={parts}>{(part) => <PartView part={part} />}</LazyList>
    </Column>
  );
}
