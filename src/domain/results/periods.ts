// Cuts the calls' time into calendar periods, in UTC. Times are in milliseconds.
import { z } from 'zod';

const HOUR = 3_600_000;
const DAY = 24 * HOUR;
const MOST_PERIODS = 36;

export const periodUnit = z.enum(['hour', 'day', 'week', 'month', 'year']);
export type PeriodUnit = z.infer<typeof periodUnit>;

interface Calendar {
  /** Periods are numbered without gaps. */
  toIndex: (time: number) => number;
  toStart: (index: number) => number;
}

function everyLength(length: number, origin = 0): Calendar {
  return { toIndex: (time) => Math.floor((time - origin) / length), toStart: (index) => origin + index * length };
}

function everyMonths(months: number): Calendar {
  return {
    toIndex: (time) =>
      Math.floor(((new Date(time).getUTCFullYear() - 1970) * 12 + new Date(time).getUTCMonth()) / months),
    toStart: (index) => Date.UTC(1970, index * months),
  };
}

export const CALENDARS: Record<PeriodUnit, Calendar> = {
  hour: everyLength(HOUR),
  day: everyLength(DAY),
  // The fifth of January 1970 was a Monday.
  week: everyLength(7 * DAY, 4 * DAY),
  month: everyMonths(1),
  year: everyMonths(12),
};

/** The calls of an imported table all carry the time of the import, and have no trend to show. */
export function spansEnoughTime(first: number, last: number): boolean {
  return last - first >= HOUR;
}

/** Returns the shortest unit that gives few enough periods to draw. */
export function choosePeriodUnit(first: number, last: number): PeriodUnit {
  const fits = (unit: PeriodUnit): boolean =>
    CALENDARS[unit].toIndex(last) - CALENDARS[unit].toIndex(first) < MOST_PERIODS;
  return periodUnit.options.find(fits) ?? 'year';
}
