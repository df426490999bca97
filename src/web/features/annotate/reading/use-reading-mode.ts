import { useMemo, useState } from 'react';

export interface ReadingMode {
  raw: boolean;
  toggleRaw: () => void;
  tracing: boolean;
  /** It is undefined if this user may not see the trace. */
  toggleTrace: (() => void) | undefined;
}

/** Whether the raw text and the trace are shown. This is kept outside the reading pane, which unmounts between items. */
export function useReadingMode(offersTrace: boolean): ReadingMode {
  const [raw, setRaw] = useState(false);
  const [tracing, setTracing] = useState(false);
  return useMemo(
    () => ({
      raw,
      toggleRaw: () => setRaw(!raw),
      tracing: tracing && offersTrace,
      toggleTrace: offersTrace ? () => setTracing(!tracing) : undefined,
    }),
    [raw, tracing, offersTrace],
  );
}
