import styled from '@emotion/styled';
import type { CSSProperties, ReactElement, ReactNode } from 'react';
import { previewValue } from '../../../../domain/calls/preview.ts';
import type { Message } from '../../../../domain/messages/message.ts';
import { color } from '../../colors.ts';
import { pluralize } from '../../format.ts';
import { media } from '../../light/media.ts';
import { ClippedText, CollapsibleCard } from '../layout/collapsible-card.tsx';
import { LazyList } from '../layout/lazy-list.tsx';
import { Caption, Column, PlaceholderText, TextCard } from '../layout/styles.ts';
import { type PlaceAttributes, placeCard } from '../logged-places.ts';
import type { StepKind } from '../steps.ts';
import { type ContentPart, PartView } from './content-view.tsx';
import { getStepKind, splitIntoCards } from './message-cards.ts';
import { type Folding, ToolView } from './tool-view.tsx';

const INSTRUCTING_ROLES = ['system', 'developer'];
const LONGEST_OPEN_PROMPT = 280;
/** In a conversation of this many messages, each tool call starts as one line. */
const LONG_RUN = 12;

const STEP_LOOKS: Partial<Record<StepKind, CSSProperties>> = {
  user: { backgroundColor: color.sunken, borderColor: color.sunken },
  error: { backgroundColor: color.dangerSoft, borderColor: color.danger },
};

/**
 * Showing the next item restyles every turn, so later turns let the browser skip them while they are off screen. This
 * is off where the form is below the call, because turns that got their true height late would push the form out of
 * view.
 */
const Turns = styled(Column)({
  [media.wide]: {
    '& > :nth-of-type(n + 10)': {
      contentVisibility: 'auto',
      containIntrinsicHeight: 'auto 100px',
      overflowClipMargin: '4px',
    },
  },
});

export function Conversation({ messages }: { messages: Message[] }): ReactElement {
  const folding = messages.length >= LONG_RUN ? 'all' : 'long';
  const isAlone = messages.length === 1 && messages[0]?.parts.length === 1;
  return (
    <Turns>
      <LazyList of={messages} standIn={(message) => <StandIns message={message} />}>
        {(message) => <MessageView message={message} folding={isAlone ? 'none' : folding} />}
      </LazyList>
    </Turns>
  );
}

function StandIns({ message }: { message: Message }): ReactNode {
  return splitIntoCards(message).map((card, at) => (
    <div key={at} data-step={getStepKind(message.role, card)} {...placeCard(card, message)} />
  ));
}

function MessageView({ message, folding }: { message: Message; folding: Folding }): ReactNode {
  return splitIntoCards(message).map((card, at) => {
    if (!Array.isArray(card)) return <ToolView key={at} tool={card} folding={folding} />;
    if (card[0]?.kind === 'reasoning')
      return (
        <CollapsibleMessage key={at} title="Reasoning" place={placeCard(card, message)} parts={card} longestOpen={-1} />
      );
    return <MessageCard key={at} message={message} parts={card} />;
  });
}

function MessageCard({ message, parts }: { message: Message; parts: ContentPart[] }): ReactElement {
  const { role, name } = message;
  const place = placeCard(parts, message);
  const speaker = role.charAt(0).toUpperCase() + role.slice(1) + (name ? ` · ${name}` : '');
  if (INSTRUCTING_ROLES.includes(role))
    return <CollapsibleMessage title={speaker} place={place} parts={parts} longestOpen={LONGEST_OPEN_PROMPT} />;
  const step = getStepKind(role, parts);
  return (
    <TextCard {...place} data-stop data-step={step} style={STEP_LOOKS[step]}>
      {speaker && <Caption style={role === 'assistant' ? { color: color.accent } : {}}>{speaker}</Caption>}
      <Parts parts={parts} />
    </TextCard>
  );
}

/** Shows a system prompt or reasoning, which starts folded if it is long. */
function CollapsibleMessage({
  title,
  place,
  parts,
  longestOpen,
}: {
  title: string;
  place: PlaceAttributes;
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
    <CollapsibleCard step="other" place={place} heading={heading} startsOpen={text.length <= longestOpen}>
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
