import type { Message, ToolUse } from '../../../../domain/messages/message.ts';
import { splitOutReasoning } from '../../../../domain/messages/thinking.ts';
import { hasToolFailed } from '../../../../domain/runs/failed-tool.ts';
import type { StepKind } from '../steps.ts';
import type { ContentPart } from './content-view.tsx';

export type CardContent = ToolUse | ContentPart[];

/** Splits a turn, in its logged order, into its tool calls, its pieces of reasoning, and the text between them. */
export function splitIntoCards({ role, parts }: Message): CardContent[] {
  const cards: CardContent[] = [];
  for (const part of ['assistant', ''].includes(role) ? splitOutReasoning(parts) : parts) {
    const last = cards.at(-1);
    if (part.kind === 'tool') cards.push(part);
    else if (Array.isArray(last) && (last[0]?.kind === 'reasoning') === (part.kind === 'reasoning')) last.push(part);
    else cards.push([part]);
  }
  return cards.length > 0 ? cards : [[]];
}

export function getStepKind(role: string, card: CardContent): StepKind {
  if (!Array.isArray(card)) return hasToolFailed(card) ? 'error' : 'tool';
  if (card[0]?.kind === 'reasoning') return 'other';
  if (role === '') return card.some(({ kind }) => kind !== 'data') ? 'text' : 'other';
  if (role === 'assistant') return 'reply';
  return role === 'user' || role === 'error' ? role : 'other';
}
