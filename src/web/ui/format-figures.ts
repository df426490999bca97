import type { MatchShare } from '../../domain/results/matches.ts';
import type { Interval } from '../../domain/statistics/estimate.ts';

export type Format = (value: number) => string;

const NONE = '–';

export const formatCoefficient: Format = (value) => (Math.round(value * 1000) / 1000 || 0).toFixed(3).replace('-', '−');

export const formatAmount: Format = (value) =>
  value
    .toLocaleString('en', Math.abs(value) < 1 ? { maximumSignificantDigits: 2 } : { maximumFractionDigits: 2 })
    .replace('-', '−');

/** A share is never rounded to 0% or to 100%. */
export const formatPercent: Format = (share) => {
  if (share > 0 && share < 0.005) return '<1%';
  return share >= 0.995 && share < 1 ? '>99%' : `${Math.round(share * 100)}%`;
};

export const formatFinePercent: Format = (share) => `${(Math.min(share, share < 1 ? 0.999 : 1) * 100).toFixed(1)}%`;

export function orNone(value: number | null, format: Format): string {
  return value === null ? NONE : format(value);
}

export function formatInterval(interval: Interval, format: Format): string | undefined {
  return interval?.map(format).join(' to ');
}

/** Formats a figure as in "40% (35% to 45%)". */
export function formatWithInterval(value: number, interval: Interval, format: Format): string {
  return interval ? `${format(value)} (${interval.map(format).join(' to ')})` : format(value);
}

export function formatMatchShare(figure: MatchShare): string {
  return figure ? formatWithInterval(figure.share, figure.interval, formatPercent) : NONE;
}
