export function* splitIntoChunks<T>(entries: T[], size: number): Generator<T[]> {
  for (let start = 0; start < entries.length; start += size) yield entries.slice(start, start + size);
}

/** Collects the chunks of a short stream into one list. */
export async function collectChunks<T>(chunks: AsyncIterable<T[]>): Promise<T[]> {
  const all: T[][] = [];
  for await (const chunk of chunks) all.push(chunk);
  return all.flat();
}
