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
