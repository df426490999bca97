import { type RefObject, useEffect, useState } from 'react';
import { findSteps } from '../../viewer/steps.ts';
import { watchContent } from './watch-content.ts';

const FEWEST_STEPS = 16;

export interface LongRun {
  steps: HTMLElement[];
  kinds: (string | undefined)[];
}

/** Returns the pane's steps if they are many. They are read a moment after a call is shown, so that showing it is no slower. */
export function useLongRun(pane: RefObject<HTMLElement | null>, shownKey: string): LongRun | undefined {
  const [found, setFound] = useState<LongRun & { shownKey: string }>();
  useEffect(() => {
    const container = pane.current;
    if (!container) return;
    return watchContent(container, () => {
      const steps = findSteps(container);
      setFound(
        steps.length < FEWEST_STEPS ? undefined : { shownKey, steps, kinds: steps.map((step) => step.dataset.step) },
      );
    });
  }, [pane, shownKey]);
  return found?.shownKey === shownKey ? found : undefined;
}
