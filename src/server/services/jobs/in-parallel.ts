/** Works on up to `atOnce` entries at a time. After a failure it starts no more, and waits for those under way. */
export async function forEachInParallel<T>(
  entries: T[],
  atOnce: number,
  work: (entry: T) => Promise<void>,
): Promise<void> {
  const left = entries.toReversed();
  const failures: unknown[] = [];
  const takeTurns = async (): Promise<void> => {
    for (let entry = left.pop(); entry !== undefined && failures.length === 0; entry = left.pop())
      await work(entry).catch((error: unknown) => failures.push(error));
  };
  await Promise.all(Array.from({ length: atOnce }, takeTurns));
  if (failures.length > 0) throw failures[0];
}
