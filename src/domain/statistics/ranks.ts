// A ranking here is a list of option indexes, best first.

/** Returns Kendall's tau over the options that both rank, or undefined if those are fewer than two. */
export function kendallTau(first: number[], second: number[]): number | undefined {
  const places = first.map((option) => second.indexOf(option)).filter((place) => place >= 0);
  let [balance, pairs] = [0, 0];
  places.forEach((place, at) => {
    for (const later of places.slice(at + 1)) {
      balance += Math.sign(later - place);
      pairs++;
    }
  });
  return pairs > 0 ? balance / pairs : undefined;
}

/** Returns the mean place of each option, from 1, in the rankings that hold it. */
export function meanRanks(rankings: number[][]): Map<number, number> {
  const tallies = new Map<number, { sum: number; count: number }>();
  for (const ranking of rankings) {
    ranking.forEach((option, at) => {
      const { sum, count } = tallies.get(option) ?? { sum: 0, count: 0 };
      tallies.set(option, { sum: sum + at + 1, count: count + 1 });
    });
  }
  return new Map(Array.from(tallies, ([option, { sum, count }]) => [option, sum / count]));
}

/** Orders the options by mean rank. It returns undefined if two share one, since any order of those would be made up. */
export function orderByMeanRank(rankings: number[][]): number[] | undefined {
  const means = meanRanks(rankings);
  if (new Set(means.values()).size < means.size) return undefined;
  return [...means].sort(([, a], [, b]) => a - b).map(([option]) => option);
}
