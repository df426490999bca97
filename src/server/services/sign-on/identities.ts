// An identity is tied to an account by its issuer and subject alone. A name or an address never leads to an account.
import { v7 as uuid } from 'uuid';
import { Refusal } from '../../../domain/refusal.ts';
import type { Account } from '../../store/interfaces/account-store.ts';
import { createAccount, type NewAccountRights } from '../accounts/accounts.ts';
import { hashSecret } from '../accounts/secrets.ts';
import type { Services } from '../context.ts';
import type { Identity } from './provider.ts';

const LONGEST_NAME_STEM = 90;

/** The prefix keeps it apart from the hash of any secret that a caller could send. */
function hashIdentity({ issuer, subject }: Identity): string {
  return `identity:${hashSecret(JSON.stringify([issuer, subject]))}`;
}

export function findAccountByIdentity(services: Services, identity: Identity): Promise<Account | undefined> {
  return services.store.accounts.findByCredential({ kind: 'identity', hash: hashIdentity(identity) }, services.now());
}

/** The identity replaces any that the account had. */
export async function tieIdentity(services: Services, identity: Identity, userId: string): Promise<void> {
  const holder = await findAccountByIdentity(services, identity);
  if (holder?.id === userId) return;
  if (holder) throw new Refusal(409, `This log-in belongs to the account "${holder.name}".`);
  const { credentials } = services.store;
  await credentials.remove({ kind: 'identity', user_id: userId });
  const unused = { label: '', project_id: null, role: null, adopt: false, expires_at: null };
  await credentials.add({
    ...unused,
    kind: 'identity',
    hash: hashIdentity(identity),
    id: uuid(),
    user_id: userId,
    created_at: services.now(),
  });
}

/** A name that is taken gets a number. */
export async function createAccountFor(
  services: Services,
  identity: Identity,
  rights: NewAccountRights,
): Promise<string> {
  let { name } = identity;
  for (let number = 2; await services.store.accounts.findByName(name); number++) {
    name = `${Array.from(identity.name).slice(0, LONGEST_NAME_STEM).join('')} (${number})`;
  }
  const { id } = await createAccount(services, { ...rights, name, password: null });
  await tieIdentity(services, identity, id);
  return id;
}
