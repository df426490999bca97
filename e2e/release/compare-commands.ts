// Finds what today's commands break for a script that was written against released ones.
import type { Commands, Parameter } from './describe-interface.ts';

function compareParameters(old: Parameter, now: Parameter | undefined): string[] {
  if (!now) return ['is gone'];
  const lostChoices = now.choices ? (old.choices ?? ['any value']).filter((one) => !now.choices?.includes(one)) : [];
  return [
    ...lostChoices.map((choice) => `no longer takes ${choice}`),
    ...(now.takes === old.takes ? [] : [`now takes ${now.takes}`]),
    ...(['default', 'short', 'env'] as const)
      .filter((key) => old[key] !== undefined && JSON.stringify(old[key]) !== JSON.stringify(now[key]))
      .map((key) => `has lost its ${key} ${JSON.stringify(old[key])}`),
  ];
}

export function findCommandBreaks(released: Commands, today: Commands): string[] {
  return Object.entries(released).flatMap(([command, before]) => {
    const now = today[command];
    if (!now) return [`${command} is gone`];
    const changed = Object.entries(before).flatMap(([name, old]) =>
      compareParameters(old, now[name]).map((text) => `${command} ${name} ${text}`),
    );
    const required = Object.keys(now).filter((name) => now[name].required && !before[name]?.required);
    return [...changed, ...required.map((name) => `${command} ${name} is newly required`)];
  });
}
