import { foldText } from '../../domain/fold-text.ts';

const SHOWN_AT_MOST = 100;

/** An exact match comes first, then those that start with the text, so that Enter takes the one meant. */
export function bestMatches<T extends { label: string }>(options: T[], text: string): T[] {
  const wanted = foldText(text.trim());
  const rank = ({ label }: T): number => {
    const name = foldText(label);
    const isExact = label.toLowerCase() === text.trim().toLowerCase();
    return [isExact, name === wanted, name.startsWith(wanted), name.includes(wanted)].indexOf(true);
  };
  return options
    .map((option) => ({ option, place: rank(option) }))
    .filter(({ place }) => place >= 0)
    .sort((a, b) => a.place - b.place)
    .slice(0, SHOWN_AT_MOST)
    .map(({ option }) => option);
}
