import { increaseCount } from '../counts.ts';
import { addTies, createStrengthFitter, hasFiniteStrengths, type Pair, toRating, type Wins } from './bradley-terry.ts';
import { type Interval, sum } from './estimate.ts';
import { Resampling } from './resampling.ts';

const EXACT = 1e-11;
/** This is a few hundredths of a point, which is close enough for the ends of an interval. */
const ROUGH = 1e-4;

export interface Game {
  winner: string;
  loser: string;
  /** In a tie, it does not matter who is named the winner. */
  tie: boolean;
}

interface Ratings {
  players: { name: string; rating: number; interval: Interval; strength: number }[];
  /** Whether ties had to be added to make the ratings finite. */
  smoothed: boolean;
}

/** Rates players who are all linked by games. An item's games are resampled together, since they are not independent. */
export function ratePlayers(items: readonly Game[][]): Ratings {
  const resampling = new Resampling(items.length);
  const { names, pairs, blocks } = tallyGames(items, resampling);
  const draws = Array.from(blocks, ([block, wins]) => ({
    times: resampling.sum(new Map([[block, 1]])),
    places: [...wins.keys()],
    amounts: [...wins.values()],
  }));
  const countWins = (sample: number): Wins => {
    const wins = new Float64Array(2 * pairs.length);
    for (const { times, places, amounts } of draws) {
      const drawn = times[sample];
      if (drawn) places.forEach((place, at) => (wins[place] = (wins[place] ?? 0) + drawn * (amounts[at] ?? 0)));
    }
    return wins;
  };

  const fit = createStrengthFitter(names.length, pairs);
  const smoothed = !hasFiniteStrengths(names.length, pairs, countWins(0));
  const fitSample = (sample: number, tolerance: number, start?: Float64Array): Float64Array => {
    const wins = countWins(sample);
    const isFinite = !smoothed && hasFiniteStrengths(names.length, pairs, wins);
    return fit(isFinite ? wins : addTies(names.length, pairs, wins), tolerance, start);
  };
  const strengths = fitSample(0, EXACT);
  const samples = Array.from({ length: resampling.samples }, (_, sample) => fitSample(sample, ROUGH, strengths));
  const total = sum(strengths);
  return {
    smoothed,
    players: names.map((name, at) => ({
      name,
      rating: toRating(strengths[at] ?? 1),
      interval: resampling.estimate((sample) => toRating(samples[sample]?.[at] ?? 1), '').interval,
      strength: (strengths[at] ?? 0) / total,
    })),
  };
}

/** Numbers the players and their pairs, and adds up the entries of `Wins` for each block of items. */
function tallyGames(
  items: readonly Game[][],
  resampling: Resampling,
): { names: string[]; pairs: Pair[]; blocks: Map<number, Map<number, number>> } {
  const players = new Map<string, number>();
  const getIndex = (name: string): number => players.get(name) ?? players.set(name, players.size).size - 1;
  const pairs: Pair[] = [];
  const pairIndexes = new Map<string, number>();
  const blocks = new Map<number, Map<number, number>>();
  items.forEach((games, at) => {
    const wins = blocks.get(resampling.blockFor(at)) ?? new Map<number, number>();
    blocks.set(resampling.blockFor(at), wins);
    for (const game of games) {
      const [winner, loser] = [getIndex(game.winner), getIndex(game.loser)];
      const pair: Pair = winner < loser ? [winner, loser] : [loser, winner];
      const index = pairIndexes.get(pair.join()) ?? pairs.push(pair) - 1;
      pairIndexes.set(pair.join(), index);
      increaseCount(wins, 2 * index + Number(winner > loser), game.tie ? 0.5 : 1);
      if (game.tie) increaseCount(wins, 2 * index + Number(winner < loser), 0.5);
    }
  });
  return { names: [...players.keys()], pairs, blocks };
}
