/** Returns undefined if `attempt` throws. Browser storage may be full or blocked, and work must continue without it. */
export function tryStorage<T>(attempt: () => T): T | undefined {
  try {
    return attempt();
  } catch {
    return undefined;
  }
}
