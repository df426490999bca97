import { z } from 'zod';
import { count } from '../common-schemas.ts';
import { groupBy } from '../group-by.ts';
import { interval, type Interval, proportion, sum } from '../statistics/estimate.ts';
import type { Summary } from '../statistics/group-tests.ts';
import { studentInterval } from '../statistics/student.ts';
import type { Counting } from './distribution.ts';
import { type GroupFigure, measureGroups } from './group-figures.ts';
import { CALENDARS, choosePeriodUnit, periodUnit, spansEnoughTime } from './periods.ts';
import type { Sheet } from './sheet.ts';

const MOST_TREND_SERIES = 12;

const series = z.object({
  scorer_ref: z.string(),
  answer: z.string().nullable().describe('The answer whose share this is, or null for the mean'),
  points: z
    .array(z.object({ start: z.string().describe('Of the period, in UTC'), items: count, value: z.number(), interval }))
    .describe('One for each period that has answers, the earliest first'),
});
export type TrendSeries = z.infer<typeof series>;

export const trend = z.object({
  unit: periodUnit.nullable().describe('Null if the answered calls span less than an hour'),
  series: z.array(series).describe(`For each scorer, its mean or its ${MOST_TREND_SERIES} commonest answers`),
});
export type Trend = z.infer<typeof trend>;

/** `times` holds when each call started, in milliseconds, by call id. */
export function measureTrend({ items, scorers }: Sheet, times: ReadonlyMap<string, number>, counting: Counting): Trend {
  const timed = items
    .filter(({ work, rulings }) => rulings.length > 0 || work.some(({ counted }) => counted))
    .map((item) => ({ item, time: times.get(item.call_id) ?? NaN }))
    .filter(({ time }) => Number.isFinite(time))
    .sort((a, b) => a.time - b.time);
  const [first, last] = [timed[0]?.time ?? 0, timed.at(-1)?.time ?? 0];
  if (!spansEnoughTime(first, last)) return { unit: null, series: [] };
  const unit = choosePeriodUnit(first, last);
  const periods = groupBy(timed, ({ time }) => CALENDARS[unit].toIndex(time));
  const starts = Array.from(periods.keys(), (index) => new Date(CALENDARS[unit].toStart(index)).toISOString());
  const groups = Array.from(periods.values(), (period) => period.map(({ item }) => item));
  const all = scorers.flatMap((scorer) =>
    keepCommonest(measureGroups(groups, scorer, counting)).map(({ answer, groups: summaries }) => ({
      scorer_ref: scorer.ref,
      answer,
      points: summaries.flatMap((summary, at) => {
        if (summary.items === 0) return [];
        const around = answer === null ? findMeanInterval(summary) : findShareInterval(summary);
        return { start: starts[at] ?? '', items: summary.items, value: summary.mean, interval: around };
      }),
    })),
  );
  return { unit, series: all.filter(({ points }) => points.length > 0) };
}

function keepCommonest(figures: GroupFigure[]): GroupFigure[] {
  const countHits = ({ groups }: GroupFigure): number => sum(groups.map(({ items, mean }) => items * mean));
  const kept = figures.toSorted((a, b) => countHits(b) - countHits(a)).slice(0, MOST_TREND_SERIES);
  return figures.filter((figure) => kept.includes(figure));
}

function findShareInterval({ items, mean }: Summary): Interval {
  return proportion(mean * items, items, '').interval;
}

/** Equal answers show only that there is nothing to go on, not that the mean is certain. */
function findMeanInterval({ items, mean, squares }: Summary): Interval {
  return squares === 0 ? null : studentInterval(mean, squares / (items - 1) / items, items - 1);
}
