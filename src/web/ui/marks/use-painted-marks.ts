import { type RefObject, useEffectEvent, useLayoutEffect } from 'react';
import { stringifyJson } from '../../../domain/json/json-text.ts';
import type { Mark } from '../../../domain/marks/mark.ts';
import { findMarkedView } from './marked-view.ts';
import { type Paint, paintMarks } from './paint-marks.ts';

/** Keeps these marks painted on the call beside `near`, also as its parts are unfolded and drawn. */
export function usePaintedMarks(near: RefObject<HTMLElement | null>, marks: [Mark, Paint][]): void {
  const paint = useEffectEvent(() => {
    const view = findMarkedView(near.current);
    return view && paintMarks(view, marks);
  });
  const contents = marks.length > 0 && stringifyJson(marks);
  useLayoutEffect(() => {
    if (!contents) return;
    let unpaint = paint();
    const observer = new MutationObserver(() => {
      unpaint?.();
      unpaint = paint();
    });
    const watched = findMarkedView(near.current)?.element ?? document.body;
    observer.observe(watched, { childList: true, subtree: true, attributeFilter: ['hidden'] });
    return () => {
      observer.disconnect();
      unpaint?.();
    };
  }, [near, contents]);
}
