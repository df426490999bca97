import { type RefObject, useEffect, useEffectEvent, useState } from 'react';
import { keepInView } from '../../viewer/keep-in-view.ts';
import { findMatches, scrollToMatch, unfoldMatch } from './matches.ts';
import { watchContent } from './watch-content.ts';

interface Matches {
  /** It is undefined until the pane has been searched. */
  count: number | undefined;
  at: number;
  step: (by: 1 | -1) => void;
}

/** Highlights the matches in a pane, and shows the current one. `sought` lags behind `typed`. */
export function useMatches(pane: RefObject<HTMLElement | null>, typed: string, sought: string): Matches {
  const [found, setFound] = useState<{ sought: string; ranges: Range[] }>();
  const [moved, setMoved] = useState({ typed, steps: 0 });
  if (moved.typed !== typed) setMoved({ typed, steps: 0 });
  const ranges = found?.sought === typed ? found.ranges : undefined;
  const count = ranges?.length;
  const at = count ? ((moved.steps % count) + count) % count : 0;
  const current = ranges?.[at];

  useEffect(() => {
    const container = pane.current;
    if (!container || sought === '') return;
    return watchContent(container, () => setFound({ sought, ranges: findMatches(container, sought) }));
  }, [pane, sought]);

  useEffect(() => {
    if (!ranges || !current || !('highlights' in CSS)) return;
    CSS.highlights.set('match', new Highlight(...ranges)).set('current-match', new Highlight(current));
    return () => {
      CSS.highlights.delete('match');
      CSS.highlights.delete('current-match');
    };
  }, [ranges, current]);

  // Every change of the content makes new ranges, but the pane must move only when the user asks for another match.
  const show = useEffectEvent((container: HTMLElement) => {
    if (!current) return;
    unfoldMatch(container, current);
    let match: Range | undefined = current;
    keepInView(container, () => {
      // A range collapses when its text is drawn anew.
      if (match?.collapsed) match = findMatches(container, sought)[at];
      if (match) scrollToMatch(container, match);
    });
  });
  const hasMatch = current !== undefined;
  useEffect(() => {
    if (pane.current && hasMatch) show(pane.current);
  }, [pane, moved, hasMatch]);

  const step: Matches['step'] = (by) => {
    // An Enter straight after typing asks for the first match, which is on its way.
    if (ranges || by === -1) setMoved({ typed, steps: moved.steps + by });
  };
  return { count, at, step };
}
