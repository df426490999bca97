// Student's t distribution, for whole degrees of freedom.
import { type Interval, Z_95 } from './estimate.ts';

/** From here on, the expansion about the normal quantile is right to six decimals. */
const MANY_DEGREES = 200;

/** Returns the probability of a value up to `t`. For whole degrees it is a finite series in the cosine of an angle. */
export function studentCdf(t: number, degrees: number): number {
  const angle = Math.atan(t / Math.sqrt(degrees));
  const cosine = Math.cos(angle);
  const isOdd = degrees % 2 === 1;
  let [series, term] = [0, isOdd ? cosine : 1];
  for (let power = degrees % 2; power <= degrees - 2; power += 2) {
    series += term;
    term *= (cosine ** 2 * (power + 1)) / (power + 2);
  }
  const central = isOdd ? (2 / Math.PI) * (angle + Math.sin(angle) * series) : Math.sin(angle) * series;
  return Math.min(Math.max((1 + central) / 2, 0), 1);
}

/** Returns how many standard errors a 95% interval reaches to each side. */
export function studentReach(degrees: number): number {
  const z = Z_95;
  if (degrees >= MANY_DEGREES)
    return z + (z ** 3 + z) / (4 * degrees) + (5 * z ** 5 + 16 * z ** 3 + 3 * z) / (96 * degrees ** 2);
  let [low, high] = [z, 13];
  while (high - low > 1e-9) {
    const middle = (low + high) / 2;
    if (studentCdf(middle, degrees) < 0.975) low = middle;
    else high = middle;
  }
  return high;
}

/** Returns null without a degree of freedom, and where the numbers are too large to square. */
export function studentInterval(centre: number, variance: number, degrees: number): Interval {
  if (degrees < 1 || !Number.isFinite(variance)) return null;
  const reach = studentReach(degrees) * Math.sqrt(variance);
  return [centre - reach, centre + reach];
}
