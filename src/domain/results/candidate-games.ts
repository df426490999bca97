// Reads an answer to a comparison as games between the candidates, who are named by their letters.
import { LETTERS } from '../comparing/shown-order.ts';
import { type Json, sameJson } from '../json/json.ts';
import { getKind, listCategories, type Question } from '../questions/question.ts';
import type { Game } from '../statistics/rate-players.ts';

const TIE = /=|\b(tie|draw|equal|equally|same|both|neither|no preference)\b/i;

/** Returns undefined for a question that is neither a choice among candidates nor a ranking of them. */
export function createGameReader(question: Question): ((answer: Json) => Game[]) | undefined {
  const kind = getKind(question);
  const options = listCategories(question);
  const use = kind.trainingUse(question);
  if (use?.file === 'preference') {
    return (answer) => {
      const games = use.listPairs(answer).map(([winner, loser]) => ({ winner, loser, tie: false }));
      const isTie = games.length === 0 && options?.some(({ value }) => sameJson(value, answer));
      return isTie ? [{ winner: 'A', loser: 'B', tie: true }] : games;
    };
  }
  const comparison = kind.comparing(question);
  if (!options || !comparison || comparison.reach < 2) return undefined;
  const letters = LETTERS.slice(0, comparison.reach);
  return (answer) => {
    const winner = comparison.findWinner(answer);
    if (winner) return letters.filter((loser) => loser !== winner).map((loser) => ({ winner, loser, tie: false }));
    // An option such as "Cannot tell" says nothing about the candidates.
    if (!options.some(({ value, label }) => sameJson(value, answer) && TIE.test(label))) return [];
    return letters.flatMap((one, at) => letters.slice(at + 1).map((loser) => ({ winner: one, loser, tie: true })));
  };
}

export function canRankModels(question: Question): boolean {
  return createGameReader(question) !== undefined;
}
