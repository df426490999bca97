import {
  FEWEST_ITEMS_FOR_INTERVAL,
  type ModelRanking,
  neverLost,
  neverWon,
  type RankedModel,
} from '../../../../domain/results/model-ranking.ts';
import type { ModelSource } from '../../../../domain/results/model-source.ts';
import { pluralize } from '../../../ui/format.ts';

const NAMES_LISTED = 3;

function listNames(names: string[]): string {
  const rest = names.length - NAMES_LISTED;
  const listed = rest > 0 ? [...names.slice(0, NAMES_LISTED), pluralize(rest, 'other')] : names;
  return new Intl.ListFormat('en-GB').format(listed);
}

/** `models` come best first. */
export function describeLead([best, ...others]: RankedModel[]): string {
  if (!best) return '';
  const level = others.filter(({ rating }) => best.rating - rating < 0.5);
  if (level.length > 0) return `${listNames([best, ...level].map(({ name }) => name))} share the highest rating.`;
  const lead = `${best.name} has the highest rating`;
  const low = best.interval?.[0];
  if (low === undefined) return `${lead}, but the answers cannot yet say how sure that is.`;
  const close = others.filter(({ interval }) => interval && interval[1] >= low);
  if (close.length > 0) return `${lead}, but its interval overlaps with ${listNames(close.map(({ name }) => name))}.`;
  return others.every(({ interval }) => interval) ? `${lead}, and is clearly ahead.` : `${lead}.`;
}

export function describeSource({ model_paths: paths }: ModelSource, items: number): string {
  const where = paths ? new Intl.ListFormat('en-GB').format(paths) : 'the names of the candidates’ fields';
  return `This rests on ${pluralize(items, 'item')}, with the models taken from ${where}.`;
}

export function listCaveats({ groups, left_out: leftOut }: ModelRanking): string[] {
  const models = groups.flatMap((group) => group.models);
  const say = (test: (model: RankedModel) => boolean, words: string): string[] => {
    const names = models.filter(test).map(({ name }) => name);
    return names.length > 0 ? [`${listNames(names)} ${words}.`] : [];
  };
  return [
    models.length > 0 && 'A lead of 100 points means winning about 64% of the time.',
    leftOut > 0 && `It leaves out ${pluralize(leftOut, 'item')} without the names of two different models.`,
    groups.length > 1 && 'Models in different charts never met, so their ratings cannot be compared.',
    ...say(neverLost, 'never lost'),
    ...say(neverWon, 'never won'),
    groups.some(({ smoothed }) => smoothed) &&
      'Where one side won every time, the answers do not say how wide the gap is. Each model was given about one extra tie, so that it can be drawn.',
    models.some(({ interval }) => !interval) &&
      `An interval needs ${FEWEST_ITEMS_FOR_INTERVAL} items, with outcomes that vary.`,
  ].filter((sentence) => sentence !== false);
}
