import { z } from 'zod';
import { count } from '../common-schemas.ts';
import { LETTERS } from '../comparing/shown-order.ts';
import { Refusal } from '../refusal.ts';
import { findReachable } from '../statistics/bradley-terry.ts';
import { interval } from '../statistics/estimate.ts';
import { type Game, ratePlayers } from '../statistics/rate-players.ts';

const MOST_MODELS = 200;
export const FEWEST_ITEMS_FOR_INTERVAL = 10;

const tally = z.object({ items: count, wins: count, losses: count, ties: count });
type Tally = z.infer<typeof tally>;

const rankedModel = tally.extend({
  name: z.string(),
  rating: z.number().describe('1000 + 400 log10 of the strength, centred on 1000 within the group'),
  interval,
  strength: z.number().describe("A group's strengths sum to 1"),
});
export type RankedModel = z.infer<typeof rankedModel>;

export const modelRanking = z.object({
  items: count.describe('Those that compare two different models'),
  left_out: count.describe('Items with a verdict that do not name two different models'),
  groups: z
    .array(
      z.object({
        models: z.array(rankedModel).describe('The best first'),
        smoothed: z.boolean().describe('Some models never lost to the rest, so about one tie was added for each model'),
      }),
    )
    .describe('Models in different groups never met, even through others. The largest group comes first'),
});
export type ModelRanking = z.infer<typeof modelRanking>;

export interface ComparedItem {
  /** The games between the candidates' letters. */
  games: Game[];
  /** The model of each candidate, which is empty if the call names none. */
  models: string[];
}

export function hasTooManyModels(models: string[][]): boolean {
  return new Set(models.flat().filter(Boolean)).size > MOST_MODELS;
}

export function rankModels(compared: ComparedItem[]): ModelRanking {
  if (hasTooManyModels(compared.map(({ models }) => models))) {
    throw new Refusal(400, `These fields hold more than ${MOST_MODELS} different names, which is too many to rank.`);
  }
  const items = compared.map(listModelGames).filter((games) => games.length > 0);
  const tallies = tallyModels(items);
  const groups = findGroups([...tallies.keys()], items).map((names) => {
    const within = items.map((games) => games.filter(({ winner }) => names.has(winner)));
    const { players, smoothed } = ratePlayers(within.filter((games) => games.length > 0));
    const models = players.map((player): RankedModel => {
      const own = tallies.get(player.name) ?? emptyTally();
      // Every resample repeats a one-sided record, so its interval would claim a certainty that is not there.
      const hasInterval = own.items >= FEWEST_ITEMS_FOR_INTERVAL && !neverLost(own) && !neverWon(own);
      return { ...player, ...own, interval: hasInterval ? player.interval : null };
    });
    return { models: models.sort((a, b) => b.rating - a.rating || a.name.localeCompare(b.name, 'en')), smoothed };
  });
  return { items: items.length, left_out: compared.length - items.length, groups };
}

/** A tie is half a win and half a loss. */
export function neverLost({ losses, ties }: Tally): boolean {
  return losses + ties === 0;
}

export function neverWon({ wins, ties }: Tally): boolean {
  return wins + ties === 0;
}

function listModelGames({ games, models }: ComparedItem): Game[] {
  return games.flatMap((game) => {
    const [winner, loser] = [models[LETTERS.indexOf(game.winner)], models[LETTERS.indexOf(game.loser)]];
    return winner && loser && winner !== loser ? { winner, loser, tie: game.tie } : [];
  });
}

function emptyTally(): Tally {
  return { items: 0, wins: 0, losses: 0, ties: 0 };
}

function tallyModels(items: Game[][]): Map<string, Tally> {
  const tallies = new Map<string, Tally>();
  for (const games of items) {
    const seen = new Set<Tally>();
    const add = (name: string, outcome: keyof Tally): void => {
      const own = tallies.get(name) ?? emptyTally();
      own[outcome]++;
      tallies.set(name, own);
      seen.add(own);
    };
    for (const { winner, loser, tie } of games) {
      add(winner, tie ? 'ties' : 'wins');
      add(loser, tie ? 'ties' : 'losses');
    }
    for (const own of seen) own.items++;
  }
  return tallies;
}

/** Returns the sets of models that are linked by games, the largest first. */
function findGroups(names: string[], items: Game[][]): Set<string>[] {
  const indexes = new Map(names.map((name, at) => [name, at]));
  const links = names.map((): number[] => []);
  for (const { winner, loser } of items.flat()) {
    const [a = 0, b = 0] = [indexes.get(winner), indexes.get(loser)];
    links[a]?.push(b);
    links[b]?.push(a);
  }
  const groups: Set<string>[] = [];
  names.forEach((name, start) => {
    if (groups.some((group) => group.has(name))) return;
    const reached = findReachable(links, start);
    groups.push(new Set(names.filter((_, at) => reached.has(at))));
  });
  return groups.sort((a, b) => b.size - a.size);
}
