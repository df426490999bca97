// While the user finds text, the parts of a call that are folded or not yet drawn must be in the page to be searched.
import { createContext, use, useMemo, useState } from 'react';
import { stringifyJson } from '../../../domain/json/json-text.ts';

/** The text that is being looked for, or an empty string. */
export const FindContext = createContext('');

/**
 * Whether a value that is not drawn may hold a text that has been looked for. Only the text's longest word is tested,
 * because JSON and Markdown put marks between words.
 */
export function useMayHoldMatch(value: unknown): boolean {
  const sought = use(FindContext);
  const [held, setHeld] = useState(false);
  const holds = useMemo(() => {
    if (held || sought === '' || value === undefined) return false;
    const [word = ''] = sought
      .toLowerCase()
      .split(/[^\p{L}\p{N}]+/u)
      .sort((a, b) => b.length - a.length);
    return stringifyJson(value).toLowerCase().includes(word);
  }, [held, sought, value]);
  if (holds) setHeld(true);
  return held || holds;
}
