import { useEffect, useSyncExternalStore } from 'react';

interface Library<T> {
  /** Starts loading the library. The promise never rejects, and resolves soon even if the network hangs. */
  waitBriefly: () => Promise<void>;
  current: () => T | undefined;
  subscribe: (changed: () => void) => () => void;
}

const LONGEST_WAIT_MS = 700;

/** Wraps code that is fetched when a text first needs it. If it never loads, the text is still readable. */
export function lazyLibrary<T>(load: () => Promise<T>): Library<T> {
  const listeners = new Set<() => void>();
  let loaded: T | undefined;
  let waiting: Promise<void> | undefined;
  const start = (settle: () => void): void => {
    setTimeout(settle, LONGEST_WAIT_MS);
    const arrive = (value: T): void => {
      loaded = value;
      for (const changed of listeners) changed();
      settle();
    };
    load().then(arrive, settle);
  };
  return {
    waitBriefly: () => (waiting ??= new Promise(start)),
    current: () => loaded,
    subscribe(changed) {
      listeners.add(changed);
      return () => listeners.delete(changed);
    },
  };
}

export function useLibrary<T>({ waitBriefly, current, subscribe }: Library<T>): T | undefined {
  useEffect(() => void waitBriefly(), [waitBriefly]);
  return useSyncExternalStore(subscribe, current, current);
}
