import { type RefObject, useLayoutEffect, useState } from 'react';

const SPARE_ROWS = 15;

/** Returns the range of equally tall rows that are in or near view. `to` is exclusive. */
export function useRowsInView(
  scroller: RefObject<HTMLElement | null>,
  rowHeight: number,
): { from: number; to: number } {
  const [range, setRange] = useState({ from: 0, to: SPARE_ROWS });
  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element) return;
    const measure = (): void =>
      setRange({
        from: Math.max(0, Math.floor(element.scrollTop / rowHeight) - SPARE_ROWS),
        to: Math.ceil((element.scrollTop + element.clientHeight) / rowHeight) + SPARE_ROWS,
      });
    const resizes = new ResizeObserver(measure);
    resizes.observe(element);
    element.addEventListener('scroll', measure);
    return () => {
      resizes.disconnect();
      element.removeEventListener('scroll', measure);
    };
  }, [scroller, rowHeight]);
  return range;
}
