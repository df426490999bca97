import { stringifyJson } from '../json/json-text.ts';
import type { Message } from './message.ts';

const NO_PATHS = { path: undefined, resultPath: undefined, origin: undefined };

/** Two messages are the same if they differ only in where they were logged. */
function toComparable(message: Message | undefined): string {
  const parts = message?.parts.map((part) => ({ ...part, ...NO_PATHS }));
  return stringifyJson([message?.role, message?.name, parts]);
}

/** Counts the messages at the start that all of these conversations share. */
export function countSharedMessages([one = [], ...others]: Message[][]): number {
  const differs = one.findIndex((message, at) => {
    const text = toComparable(message);
    return others.some((other) => toComparable(other[at]) !== text);
  });
  return differs === -1 ? one.length : differs;
}
