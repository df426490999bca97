import { DEFAULT_PROJECT } from '../../../domain/common-schemas.ts';
import { tryStorage } from '../../ui/storage/try-storage.ts';

const KEY = 'heddle.last-project';

export function rememberProject(projectId: string): void {
  tryStorage(() => localStorage.setItem(KEY, projectId));
}

export function projectToOpen(known: string[]): string {
  const last = tryStorage(() => localStorage.getItem(KEY));
  return known.find((id) => id === last) ?? known[0] ?? DEFAULT_PROJECT;
}
