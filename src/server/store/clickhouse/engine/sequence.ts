let last = 0;

/** Microseconds since 1970, but never the same twice: it orders the rows that share a time. */
export function nextSeq(): number {
  return (last = Math.max(last + 1, Date.now() * 1000));
}
