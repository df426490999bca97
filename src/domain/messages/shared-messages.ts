import { stringifyJson } from '../json/json-text.ts';
import type { Message } from './message.ts';

/** Counts the messages at the start that all of these conversations share. */
export function countSharedMessages([one = [], ...others]: Message[][]): number {
  const differs = one.findIndex((message, at) => {
    const text = stringifyJson(message);
    return others.some((other) => stringifyJson(other[at] ?? null) !== text);
  });
  return differs === -1 ? one.length : differs;
}
