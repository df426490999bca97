import { type ReactElement, type ReactNode, startTransition, useCallback, useState } from 'react';

/** `scrollMargin` extends the watched area within a scrolling pane, and `rootMargin` extends it beyond the window. */
const AHEAD = { rootMargin: '1200px 0px', scrollMargin: '1200px 0px' };

/**
 * Shows a cheap placeholder until you scroll near it, so that only the part of a long call that is read gets rendered.
 */
export function RenderWhenNear({
  placeholder,
  now = false,
  children,
}: {
  placeholder: ReactNode;
  /** Renders the children however far away they are. */
  now?: boolean;
  children: ReactNode;
}): ReactElement {
  const [near, setNear] = useState(false);
  const watch = useCallback((element: HTMLDivElement) => {
    const observer = new IntersectionObserver((entries) => {
      // Rendering is a transition, so that key presses can interrupt it.
      if (entries.some(({ isIntersecting }) => isIntersecting)) startTransition(() => setNear(true));
    }, AHEAD);
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return near || now ? <>{children}</> : <div ref={watch}>{placeholder}</div>;
}
