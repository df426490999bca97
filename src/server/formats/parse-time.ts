// This file parses times as other tools write them, and as a spreadsheet rewrites them when it saves an export.
import { type DateOrder, dateOrders } from '../../domain/contract/imports.ts';
import { type Json, toNumber } from '../../domain/json/json.ts';
import { toMicrosecondTime } from '../../domain/time.ts';
import { ambiguityRefusal } from './rows.ts';

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const CLOCK = /[T\s,]+(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))?\s*([AP]M)?\s*(?:UTC|GMT|Z)?([+-]\d\d(?::?\d\d)?)?$/i;
const YEAR_FIRST = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)$/;
const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)$/;
const DAY_AND_NAME = /^(?:[a-z]+,? )?(?<day>\d\d?)[ -](?<month>[a-z]{3,})\.?,?[ -](?<year>\d{4}|\d\d)$/i;
const NAME_AND_DAY = /^(?:[a-z]+,? )?(?<month>[a-z]{3,})\.? (?<day>\d\d?),? (?<year>\d{4})$/i;
const LONGEST_TIME = 80;
const SPREADSHEET_DAYS_TO_1970 = 25_569;

/** Returns ISO 8601 in UTC, or undefined if the value is not a time. A time without a zone is taken as UTC. */
export function readTime(value: Json, order: DateOrder | undefined): string | undefined {
  const text = typeof value === 'string' ? stripQuotes(value) : '';
  const figure = /^\d+(\.\d+)?(e\+?\d+)?$/i.test(text) ? Number(text) : toNumber(value);
  if (figure !== undefined) return parseNumericTime(figure);
  const [clock = '', hour = '0', minute = '00', second = '00', half, zone = 'Z'] = CLOCK.exec(text) ?? [];
  const [year, month, day] = dateParts(text.slice(0, text.length - clock.length), order) ?? [];
  if (!year || !month || !day) return undefined;
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : hour;
  const two = (part: string | number): string => String(part).padStart(2, '0');
  return toMicrosecondTime(
    `${year.padStart(4, '20')}-${two(month)}-${two(day)}T${two(hours)}:${minute}:${second}${zone}`,
  );
}

/** Some CSV exports quote a time as JSON. */
function stripQuotes(text: string): string {
  return text
    .trim()
    .slice(0, LONGEST_TIME)
    .replace(/^"(.*)"$/, '$1');
}

function dateParts(date: string, order: DateOrder | undefined): (string | undefined)[] | undefined {
  const [, first, separator, second, year] = YEAR_LAST.exec(date) ?? [];
  if (year) return separator === '.' || order === 'day-first' ? [year, second, first] : [year, first, second];
  const named = (DAY_AND_NAME.exec(date) ?? NAME_AND_DAY.exec(date))?.groups;
  if (!named) return YEAR_FIRST.exec(date)?.slice(1);
  return [named.year, String(MONTHS.indexOf(named.month?.slice(0, 3).toLowerCase() ?? '') + 1), named.day];
}

/**
 * The size of the number tells its unit: a spreadsheet's days, or seconds, milliseconds, microseconds or nanoseconds
 * since 1970.
 */
function parseNumericTime(figure: number): string | undefined {
  const isDays = figure > SPREADSHEET_DAYS_TO_1970 && figure < 100_000;
  const perSecond = [1, 1e3, 1e6, 1e9].find((unit) => figure / unit >= 1e8 && figure / unit < 1e11);
  if (isDays) return formatMicroseconds(Math.round((figure - SPREADSHEET_DAYS_TO_1970) * 86_400_000) * 1000);
  return perSecond === undefined ? undefined : formatMicroseconds(Math.round(figure * (1e6 / perSecond)));
}

/** Formats microseconds since 1970 as ISO 8601. */
export function formatMicroseconds(microseconds: number): string {
  const second = new Date(Math.floor(microseconds / 1000)).toISOString().slice(0, 19);
  return `${second}.${String(microseconds % 1_000_000).padStart(6, '0')}Z`;
}

/** Returns a function that gives times a microsecond apart, starting at `now`. */
export function createClock(now: string): () => string {
  let microseconds = Date.parse(now) * 1000;
  return () => formatMicroseconds(microseconds++);
}

/** Learns from a file's times whether the day or the month comes first. */
export class DateOrderDetector {
  #shown: DateOrder | undefined;
  #doubtful: { line: number; text: string } | undefined;

  note(value: Json | undefined, line: number): void {
    if (typeof value !== 'string' || this.#shown) return;
    const [, first, separator, second] = YEAR_LAST.exec(stripQuotes(value).replace(CLOCK, '')) ?? [];
    if (!first || separator === '.' || Number(first) === Number(second)) return;
    if (Number(first) > 12) this.#shown = 'day-first';
    else if (Number(second) > 12) this.#shown = 'month-first';
    else this.#doubtful ??= { line, text: value };
  }

  /**
   * Returns undefined if the order makes no difference. Refuses the file if the order matters and no date reveals it.
   */
  order(): DateOrder | undefined {
    if (this.#shown !== undefined || !this.#doubtful) return this.#shown;
    const { line, text } = this.#doubtful;
    const spelled = new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
    const choices = dateOrders.flatMap((value) => {
      const time = readTime(text, value);
      return time === undefined ? [] : [{ value, example: spelled.format(new Date(time)) }];
    });
    const reason = `Line ${line}: In ${JSON.stringify(text)} the day or the month may come first, and no other date tells.`;
    if (choices.length > 0) throw ambiguityRefusal(reason, { option: 'date_order', choices });
    return undefined;
  }
}
