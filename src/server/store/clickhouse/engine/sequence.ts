let last = 0;

/** Returns microseconds since 1970, but never the same number twice. It orders the rows that have the same time. */
export function nextSeq(): number {
  return (last = Math.max(last + 1, Date.now() * 1000));
}
