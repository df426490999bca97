export const PACE_WINDOW_SECONDS = 30 * 60;
const FEWEST_COMPLETIONS = 3;

/**
 * Computes completions per hour from the first recent completion until now, so that the pace falls when people stop.
 */
export function completionsPerHour(
  recent: { completions: number; first_at: string | null },
  now: string,
): number | null {
  if (recent.completions < FEWEST_COMPLETIONS || recent.first_at === null) return null;
  const hours = Math.max(Date.parse(now) - Date.parse(recent.first_at), 1000) / 3_600_000;
  return (recent.completions - 1) / hours;
}
