/** Each colour in the light and in the dark scheme. Text colours meet WCAG AA on the surfaces they stand on. */
export const schemes = {
  page: ['#f7f7f5', '#141615'],
  surface: ['#ffffff', '#1c1f1e'],
  sunken: ['#efefeb', '#272b29'],
  line: ['#e3e3de', '#323735'],
  lineStrong: ['#c9c9c2', '#4b524f'],
  text: ['#1c1c1a', '#e9ebe9'],
  muted: ['#66665f', '#a0a7a3'],
  accent: ['#0f6b5c', '#5ec8b2'],
  accentHover: ['#0b5649', '#7fd6c4'],
  onAccent: ['#ffffff', '#08241e'],
  accentHalf: ['#97cdbf', '#2f6b5f'],
  accentSoft: ['#e3f1ed', '#1b3630'],
  accentFaint: ['#f7fbfa', '#1c2523'],
  warning: ['#8f5400', '#f0bd66'],
  warningSoft: ['#fdf0d5', '#3a2e16'],
  danger: ['#b3261e', '#f59a92'],
  dangerSoft: ['#fceceb', '#402120'],
} as const;

type ColorName = keyof typeof schemes;

/** CSS values that follow the system's scheme. The theme defines the variables. */
export const color = Object.fromEntries(
  Object.keys(schemes).map((name) => [name, `var(--${name})`]),
  // The cast restores the key type, which `fromEntries` loses.
) as Record<ColorName, string>;

export const hairline = `1px solid ${color.line}`;

export const monoFont = '"JetBrains Mono Variable", ui-monospace, monospace';

/**
 * The focus style of a whole pane. A pane has the focus from the start, and a ring around it would distract from
 * reading.
 */
export const paneFocus = { '&&:focus-visible': { outline: 'none', boxShadow: `inset 0 2px ${color.accent}` } };

export const floatingShadow = '0 8px 28px rgb(0 0 0 / 0.14)';

export const focusRing = { outline: `2px solid ${color.accent}`, outlineOffset: 1 };
