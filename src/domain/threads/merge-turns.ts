import { groupBy } from '../group-by.ts';
import { stringifyJson } from '../json/json-text.ts';
import type { Message } from '../messages/message.ts';
import type { Section } from '../reading/sections.ts';
import { readTurnMessages, type TurnMessage } from './turn-messages.ts';

interface Entry {
  key: string;
  message: Message;
}

/**
 * Joins a thread's earlier turns into one conversation. A turn may log only what is new, or all or some of the history.
 * Either way each message is there once, and not at all if the `current` turn shows it.
 */
export function mergeTurns(earlier: Section[][], current: Section[]): Message[] {
  const conversation: Entry[] = [];
  for (const side of earlier.flatMap(readTurnMessages)) {
    const originals = findOriginals(conversation, side);
    // Going backwards, a new message is put before the one that follows it in its turn.
    let position = conversation.length;
    for (const [at, { message }] of [...side.entries()].reverse()) {
      const original = originals[at];
      if (original) position = conversation.indexOf(original);
      else conversation.splice(position, 0, { key: toKey(message), message });
      // A tool's result often arrives only with the next turn.
      if (original && countResults(message) > countResults(original.message)) original.message = message;
    }
  }
  const shownBelow = new Set(readTurnMessages(current).flatMap((side) => findOriginals(conversation, side)));
  return conversation.filter((entry) => !shownBelow.has(entry)).map(({ message }) => message);
}

/** Returns the entry that each message repeats, if any. The latest entries are taken first, and each only once. */
function findOriginals(conversation: Entry[], side: TurnMessage[]): (Entry | undefined)[] {
  const unused = groupBy(conversation, ({ key }) => key);
  return side
    .toReversed()
    .map(({ message, mayRepeat }) => (mayRepeat ? unused.get(toKey(message))?.pop() : undefined))
    .reverse();
}

/** A history leaves out reasoning and speakers' names, and adds tools' results, so those play no part. */
function toKey({ role, parts }: Message): string {
  const content = parts.flatMap((part) => {
    if (part.kind === 'reasoning') return [];
    if (part.kind === 'text') return part.text.trim() || [];
    return stringifyJson(part.kind === 'tool' ? [part.id ?? '', part.name ?? '', part.input ?? null] : part);
  });
  return stringifyJson([role, ...content]);
}

function countResults({ parts }: Message): number {
  return parts.filter((part) => part.kind === 'tool' && part.result !== undefined).length;
}
