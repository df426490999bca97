const NUMBERS = new Intl.NumberFormat('en');

/** Formats a number as in "1,204". */
export function formatCount(count: number): string {
  return NUMBERS.format(count);
}

/** Formats a count with its noun, as in "1 item" or "1,204 items". */
export function pluralize(count: number, noun: string, plural = `${noun}s`): string {
  return `${formatCount(count)} ${count === 1 ? noun : plural}`;
}

const AGE_UNITS = [
  ['year', 365 * 86_400],
  ['month', 30 * 86_400],
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
] as const;

/** Formats a time as in "just now" or "3 hours ago". */
export function formatAge(time: string): string {
  const seconds = (Date.now() - Date.parse(time)) / 1000;
  const [unit, size] = AGE_UNITS.find(([, length]) => seconds >= length) ?? [];
  return unit ? `${pluralize(Math.floor(seconds / size), unit)} ago` : 'just now';
}

/** Formats a duration as in "840 ms", "2.4 s", "12 min" or "1 h 20 min". */
export function formatDuration(milliseconds: number): string {
  if (milliseconds < 999.5) return `${Math.round(milliseconds)} ms`;
  if (milliseconds < 59_950) return `${(milliseconds / 1000).toFixed(1)} s`;
  const minutes = Math.round(milliseconds / 60_000);
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

/** Formats a time in the user's time zone, with the date unless it is today. */
export function formatClockTime(time: string): string {
  const date = new Date(time);
  const isToday = date.toDateString() === new Date().toDateString();
  return date.toLocaleString([], { dateStyle: isToday ? undefined : 'medium', timeStyle: 'short' });
}
