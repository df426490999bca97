// How far apart two numbers may lie and still count as the same answer.
import { type JsonObject, toNumber } from '../json/json.ts';

export const TOLERANCE_KEYWORD = 'x-tolerance';

const DEFAULT_SHARE = 0.1;
/** In binary, 0.8 − 0.7 is a little more than 0.1. */
const ROUNDING = 1 + 1e-9;

export interface Tolerant {
  /** This is set only if the scorer sets it. */
  tolerance?: number;
}

export function readTolerance(schema: JsonObject): Tolerant {
  const tolerance = toNumber(schema[TOLERANCE_KEYWORD]);
  return tolerance !== undefined && tolerance >= 0 ? { tolerance } : {};
}

/** The default is a tenth of the question's range or, if it has none, a tenth of the larger number. */
export function isWithinTolerance(
  { tolerance, min, max }: Tolerant & { min?: number; max?: number },
  a: number,
  b: number,
): boolean {
  const size = min === undefined || max === undefined ? Math.max(Math.abs(a), Math.abs(b)) : max - min;
  return Math.abs(a - b) <= (tolerance ?? DEFAULT_SHARE * size) * ROUNDING;
}
