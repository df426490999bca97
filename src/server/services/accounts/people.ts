import { IMPORTED_PREFIX, isImportedAnnotator } from '../../../domain/accounts/imported.ts';
import type { Person } from '../../../domain/common-schemas.ts';
import type { Services } from '../context.ts';

export async function loadPeople({ store }: Services, ids: string[]): Promise<(id: string) => Person> {
  const names = new Map((await store.accounts.read([...new Set(ids)])).map(({ id, name }) => [id, name]));
  return (id) => ({ id, name: names.get(id) ?? (isImportedAnnotator(id) ? id.slice(IMPORTED_PREFIX.length) : id) });
}

/**
 * Use this where names appear without ids. It tells someone's imported work apart from the work that they did in
 * Heddle.
 */
export async function loadDistinctNames(services: Services, ids: string[]): Promise<(id: string) => string> {
  const getPerson = await loadPeople(services, ids);
  const accounts = new Set(ids.filter((id) => !isImportedAnnotator(id)).map((id) => getPerson(id).name));
  return (id) => {
    const { name } = getPerson(id);
    return isImportedAnnotator(id) && accounts.has(name) ? `${name} (imported)` : name;
  };
}
