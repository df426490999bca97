import { useSyncExternalStore } from 'react';

const NARROW = '(max-width: 899.95px)';

/** These are the same widths as Material UI's. */
export const media = {
  narrow: `@media ${NARROW}`,
  wide: '@media (min-width: 900px)',
  widest: '@media (min-width: 1200px)',
} as const;

let narrowQuery: MediaQueryList | undefined;
const getQuery = (): MediaQueryList => (narrowQuery ??= matchMedia(NARROW));

function subscribe(onChange: () => void): () => void {
  getQuery().addEventListener('change', onChange);
  return () => getQuery().removeEventListener('change', onChange);
}

export function useIsNarrow(): boolean {
  return useSyncExternalStore(subscribe, () => getQuery().matches);
}
