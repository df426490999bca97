// Bradley–Terry: a player of strength `a` beats one of strength `b` with a probability of `a / (a + b)`.
import { sum } from './estimate.ts';

const MOST_ROUNDS = 2000;

/** Two players, by their index. */
export type Pair = readonly [number, number];

/** For pair `n`, entry `2n` holds the wins of its first player, and entry `2n + 1` those of its second. */
export type Wins = Float64Array;

/** Returns the players who can be reached from `start`, where `links` lists each player's neighbours. */
export function findReachable(links: readonly number[][], start: number): Set<number> {
  const reached = new Set([start]);
  for (const player of reached) for (const next of links[player] ?? []) reached.add(next);
  return reached;
}

/** Finite strengths exist only if a chain of wins leads from every player to every other. */
export function hasFiniteStrengths(players: number, pairs: readonly Pair[], wins: Wins): boolean {
  return [0, 1].every((direction) => {
    const links = Array.from({ length: players }, (): number[] => []);
    pairs.forEach(([a, b], at) => {
      if (wins[2 * at + direction]) links[a]?.push(b);
      if (wins[2 * at + 1 - direction]) links[b]?.push(a);
    });
    return findReachable(links, 0).size === players;
  });
}

/** Gives each player about one more tie, shared among their opponents, which makes every strength finite. */
export function addTies(players: number, pairs: readonly Pair[], wins: Wins): Wins {
  const opponents = new Array<number>(players).fill(0);
  for (const player of pairs.flat()) opponents[player] = (opponents[player] ?? 0) + 1;
  const ties = pairs.map(([a, b]) => (1 / (opponents[a] ?? 1) + 1 / (opponents[b] ?? 1)) / 2);
  return wins.map((won, at) => won + (ties[at >> 1] ?? 0) / 2);
}

/**
 * Returns a function that finds the most likely strengths, with a geometric mean of 1. It uses the iteration of
 * Newman (2023), which needs far fewer rounds than Zermelo's. The wins must have finite strengths.
 */
export function createStrengthFitter(
  players: number,
  pairs: readonly Pair[],
): (wins: Wins, tolerance: number, start?: Float64Array) => Float64Array {
  const meetings = Array.from({ length: players }, (): { opponent: number; won: number; lost: number }[] => []);
  pairs.forEach(([a, b], at) => {
    meetings[a]?.push({ opponent: b, won: 2 * at, lost: 2 * at + 1 });
    meetings[b]?.push({ opponent: a, won: 2 * at + 1, lost: 2 * at });
  });
  return (wins, tolerance, start) => {
    const strengths = start?.slice() ?? new Float64Array(players).fill(1);
    for (let round = 0, change = Infinity; round < MOST_ROUNDS && change > tolerance; round++) {
      change = 0;
      for (const [player, met] of meetings.entries()) {
        const own = strengths[player] ?? 1;
        let gained = 0;
        let conceded = 0;
        for (const { opponent, won, lost } of met) {
          const other = strengths[opponent] ?? 1;
          gained += ((wins[won] ?? 0) * other) / (own + other);
          conceded += (wins[lost] ?? 0) / (own + other);
        }
        strengths[player] = gained / conceded;
        change = Math.max(change, Math.abs(gained / conceded / own - 1));
      }
    }
    const centre = Math.exp(sum(strengths.map(Math.log)) / players);
    return strengths.map((strength) => strength / centre);
  };
}

/** A lead of 400 points means odds of ten to one. */
export function toRating(strength: number): number {
  return 1000 + 400 * Math.log10(strength);
}
