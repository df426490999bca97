import { v7 as uuid } from 'uuid';
import { SOLO_USER, type User } from '../../../domain/accounts/roles.ts';
import { Refusal } from '../../../domain/refusal.ts';
import type { Account } from '../../store/interfaces/account-store.ts';
import type { Services } from '../context.ts';
import { requirePasswordsAllowed } from '../sign-on/settings.ts';
import { releaseClaimsWithoutAccess } from './lost-access.ts';
import { hashPassword } from './passwords.ts';

interface NewAccount extends Omit<User, 'id'> {
  password: string | null;
  adopt: boolean;
  /** If true, the account is refused unless it is the server's first. */
  first?: boolean;
}

export type NewAccountRights = Omit<NewAccount, 'name' | 'password'>;

export async function createAccount(services: Services, wanted: NewAccount): Promise<Account> {
  const { password, adopt, first = false, ...user } = wanted;
  if (password !== null) requirePasswordsAllowed(services);
  const account: Account = {
    ...user,
    id: adopt ? SOLO_USER.id : uuid(),
    password_hash: password === null ? null : await hashPassword(password),
    active: true,
    created_at: services.now(),
  };
  await services.store.accounts.create(account, first);
  // The first account turns log-in on. That shuts the solo user out, unless the account adopts their work.
  await releaseClaimsWithoutAccess(services, { annotator_id: SOLO_USER.id });
  return account;
}

export async function requireAccount({ store }: Services, id: string): Promise<Account> {
  const [account] = await store.accounts.read([id]);
  if (account) return account;
  if (id === SOLO_USER.id) throw new Refusal(409, 'Make the first account before this.');
  throw new Refusal(404, `There is no account ${id}.`);
}

/**
 * This also ends the account's sessions and reset links, which shuts out whoever knew the old password or held a link.
 */
export async function setPassword(services: Services, id: string, password: string): Promise<void> {
  requirePasswordsAllowed(services);
  await services.store.accounts.update(id, { password_hash: await hashPassword(password) });
  for (const kind of ['session', 'reset'] as const) await services.store.credentials.remove({ kind, user_id: id });
}

export function toUser({ id, name, admin, roles }: Account): User {
  return { id, name, admin, roles };
}
