/** Generates numbers in [0, 1) that depend only on the seed, by passing a counter through an integer hash. */
export function seededRandom(seed: number): () => number {
  let counter = seed ^ Math.floor(seed / 2 ** 32);
  return () => {
    counter = (counter + 0x9e3779b9) | 0;
    let bits = Math.imul(counter ^ (counter >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}

export function seedFromText(text: string): number {
  let seed = 0;
  for (let at = 0; at < text.length; at++) seed = (Math.imul(seed, 31) + text.charCodeAt(at)) >>> 0;
  return seed;
}

/** Returns a number in [0, 1) that looks random, and is always the same for the same text. */
export function hashToUnit(text: string): number {
  return seededRandom(seedFromText(text))();
}

export interface Sample {
  size: number;
  seed: number;
}

/**
 * Returns a function to call once for each of `total` entries. It accepts `size` of them, each with equal probability.
 */
export function sampler(total: number, { size, seed }: Sample): () => boolean {
  const random = seededRandom(seed);
  let wanted = size;
  let left = total;
  return () => {
    const taken = random() * left-- < wanted;
    if (taken) wanted--;
    return taken;
  };
}
