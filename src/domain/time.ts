import { z } from 'zod';

const ISO_TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?::(\d\d)(?:[.,](\d+))?)?)? ?(Z|[+-]\d\d(?::?\d\d)?)?$/i;

/**
 * Converts an ISO 8601 time to UTC with six decimals, or returns undefined if `text` is not one. A time without a zone
 * is UTC. The width is fixed so that times sort as text, and Python's SDK sends microseconds.
 */
export function toMicrosecondTime(text: string): string | undefined {
  const match = ISO_TIME.exec(text);
  if (!match) return undefined;
  const [, date = '', minute = '00:00', second = '00', fraction = '', zone = 'Z'] = match;
  const offset = /z/i.test(zone) ? 'Z' : `${zone.slice(0, 3)}:${zone.length > 3 ? zone.slice(-2) : '00'}`;
  const utc = new Date(`${date}T${minute}:${second}${offset}`);
  const day = Number(date.slice(-2));
  // Formatting a `Date` is slow, so it is skipped for times that are already in UTC, as most are.
  const isAsGiven = (offset === 'Z' || offset === '+00:00') && utc.getUTCDate() === day;
  // `Date` would roll 30 February over into March.
  if (!isAsGiven && (Number.isNaN(utc.getTime()) || new Date(date).getUTCDate() !== day)) return undefined;
  const written = isAsGiven ? `${date}T${minute}:${second}` : utc.toISOString();
  return /^\d{4}-/.test(written) ? `${written.slice(0, 19)}.${fraction.padEnd(6, '0').slice(0, 6)}Z` : undefined;
}

/** A time in a request. */
export const incomingTime = z
  .string()
  .meta({ format: 'date-time' })
  .transform((text, context) => {
    const normal = toMicrosecondTime(text);
    if (normal === undefined) context.addIssue({ code: 'custom', message: 'Expected an ISO 8601 time' });
    return normal ?? z.NEVER;
  });

export function secondsAfter(time: string, seconds: number): string {
  return new Date(Date.parse(time) + seconds * 1000).toISOString();
}
