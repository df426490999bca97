import { IMPORTED_PREFIX, isImported } from '../../../domain/accounts/imported.ts';
import type { Person } from '../../../domain/fields.ts';
import type { Services } from '../context.ts';

export async function peopleById({ store }: Services, ids: string[]): Promise<(id: string) => Person> {
  const names = new Map((await store.accounts.read([...new Set(ids)])).map(({ id, name }) => [id, name]));
  return (id) => ({ id, name: names.get(id) ?? (isImported(id) ? id.slice(IMPORTED_PREFIX.length) : id) });
}

/** For where a name stands without its id: someone's imported work is told apart from their work here. */
export async function distinctNames(services: Services, ids: string[]): Promise<(id: string) => string> {
  const personOf = await peopleById(services, ids);
  const accounts = new Set(ids.filter((id) => !isImported(id)).map((id) => personOf(id).name));
  return (id) => {
    const { name } = personOf(id);
    return isImported(id) && accounts.has(name) ? `${name} (imported)` : name;
  };
}
