import type { ReactElement } from 'react';
import type { Interval } from '../../../../domain/statistics/estimate.ts';
import { color } from '../../../ui/colors.ts';
import { RELIABLE, TENTATIVE } from '../verdicts.ts';

/** A coefficient and its interval between chance and perfect agreement. The figures beside it say the same in words. */
export function Gauge({ value, interval }: { value: number; interval: Interval }): ReactElement {
  const x = (at: number): string => `${100 * Math.min(Math.max(at, 0), 1)}%`;
  return (
    <svg aria-hidden width="100%" height={14} style={{ display: 'block', overflow: 'visible' }}>
      <line x2="100%" y1={7} y2={7} stroke={color.line} strokeWidth={6} strokeLinecap="round" />
      {interval && (
        <line
          x1={x(interval[0])}
          x2={x(interval[1])}
          y1={7}
          y2={7}
          stroke={color.accentHalf}
          strokeWidth={6}
          strokeLinecap="round"
        />
      )}
      {[TENTATIVE, RELIABLE].map((mark) => (
        <line key={mark} x1={x(mark)} x2={x(mark)} y2={14} stroke={color.lineStrong} />
      ))}
      <circle cx={x(value)} cy={7} r={4.5} fill={color.accent} />
    </svg>
  );
}
