/** For the browser's storage, which may be full or refused. Work must go on without it. */
export function ifPossible<T>(attempt: () => T): T | undefined {
  try {
    return attempt();
  } catch {
    return undefined;
  }
}
