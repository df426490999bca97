import { nameKey } from '../../../domain/accounts/account.ts';
import type { Account } from '../interfaces/account-store.ts';
import { accountNameTaken, alreadyAdopted, alreadySetUp } from '../refusals.ts';

type AccountIdentity = Pick<Account, 'id' | 'name'>;

export function checkNewAccount(account: AccountIdentity, existing: AccountIdentity[], mustBeFirst: boolean): void {
  if (mustBeFirst && existing.length > 0) throw alreadySetUp();
  if (existing.some(({ name }) => nameKey(name) === nameKey(account.name))) throw accountNameTaken(account.name);
  // Only the solo user's id can be taken, because all other ids are random.
  if (existing.some(({ id }) => id === account.id)) throw alreadyAdopted();
}
