import styled from '@emotion/styled';
import { color } from '../colors.ts';

const TONES = {
  neutral: { color: color.muted, backgroundColor: color.sunken },
  accent: { color: color.accent, backgroundColor: color.accentSoft },
  warning: { color: color.warning, backgroundColor: color.warningSoft },
  danger: { color: color.danger, backgroundColor: color.dangerSoft },
};

export type Tone = keyof typeof TONES;

export const Badge = styled('span', { shouldForwardProp: (prop) => prop !== 'tone' && prop !== 'sx' })<{ tone?: Tone }>(
  ({ tone = 'neutral' }) => ({
    ...TONES[tone],
    display: 'inline-block',
    padding: '0 7px',
    borderRadius: 5,
    fontSize: 12,
    fontWeight: 540,
    lineHeight: '19px',
    whiteSpace: 'nowrap',
  }),
);
