import { styled } from '@mui/material/styles';
import type { ReactElement, ReactNode } from 'react';
import { previewOf } from '../../../domain/calls/preview.ts';
import type { Message, Part, ToolUse } from '../../../domain/messages/message.ts';
import { withThinkingApart } from '../../../domain/messages/thinking.ts';
import { color } from '../colors.ts';
import { counted } from '../wording.ts';
import { Batches } from './batches.tsx';
import { PartView, type Said } from './content-view.tsx';
import { Clipped, Fold } from './fold.tsx';
import { Absent, Caption, Column, TextCard } from './surfaces.ts';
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
      <Batches of={messages}>{(message) => <MessageView message={message} alone={messages.length === 1} />}</Batches>
    </Turns>
  );
}

/**
 * Shows a turn in its logged order, with a card for each tool call, each piece of reasoning, and the text between them.
 */
function MessageView({ message, alone }: { message: Message; alone: boolean }): ReactNode {
  const parts = ['assistant', ''].includes(message.role) ? withThinkingApart(message.parts) : message.parts;
  return runsOf(parts).map((run, at) => {
    if (!Array.isArray(run)) return <ToolView key={at} tool={run} alone={alone && parts.length === 1} />;
    if (run[0]?.kind === 'reasoning') return <Aside key={at} title="Reasoning" parts={run} longestOpen={-1} />;
    return <Speech key={at} message={message} parts={run} />;
  });
}

function runsOf(parts: Part[]): (ToolUse | Said[])[] {
  const runs: (ToolUse | Said[])[] = [];
  for (const part of parts) {
    const last = runs.at(-1);
    if (part.kind === 'tool') runs.push(part);
    else if (Array.isArray(last) && (last[0]?.kind === 'reasoning') === (part.kind === 'reasoning')) last.push(part);
    else runs.push([part]);
  }
  return runs.length > 0 ? runs : [[]];
}

function Speech({ message: { role, name }, parts }: { message: Message; parts: Said[] }): ReactElement {
  const speaker = role.charAt(0).toUpperCase() + role.slice(1) + (name ? ` · ${name}` : '');
  if (INSTRUCTING_ROLES.includes(role))
    return <Aside title={speaker} parts={parts} longestOpen={LONGEST_OPEN_PROMPT} />;
  return (
    <TextCard data-stop style={role === 'user' ? { backgroundColor: color.sunken, borderColor: color.sunken } : {}}>
      {speaker && <Caption style={role === 'assistant' ? { color: color.accent } : {}}>{speaker}</Caption>}
      <Parts parts={parts} />
    </TextCard>
  );
}

/** Shows a system prompt or reasoning, which starts folded if it is long. */
function Aside({ title, parts, longestOpen }: { title: string; parts: Said[]; longestOpen: number }): ReactElement {
  const text = parts.map((part) => ('text' in part ? part.text : '')).join('\n');
  const heading = (open: boolean): ReactElement => (
    <>
      <b>{title}</b>
      <Clipped dir="auto">{!open && previewOf(text)}</Clipped>
      {text ? counted(text.split('\n').length, 'line') : 'no text'}
    </>
  );
  return (
    <Fold heading={heading} startsOpen={text.length <= longestOpen}>
      <Parts parts={parts} />
    </Fold>
  );
}

function Parts({ parts }: { parts: Said[] }): ReactElement {
  return (
    <Column>
      {parts.length === 0 && <Absent>Empty message</Absent>}
      <Batches of={parts}>{(part) => <PartView part={part} />}</Batches>
    </Column>
  );
}
