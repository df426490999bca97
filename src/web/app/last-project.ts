import { DEFAULT_PROJECT } from '../../domain/fields.ts';
import { ifPossible } from '../ui/if-possible.ts';

const KEY = 'heddle.last-project';

export function rememberProject(projectId: string): void {
  ifPossible(() => localStorage.setItem(KEY, projectId));
}

export function projectToOpen(known: string[]): string {
  const last = ifPossible(() => localStorage.getItem(KEY));
  return known.find((id) => id === last) ?? known[0] ?? DEFAULT_PROJECT;
}
