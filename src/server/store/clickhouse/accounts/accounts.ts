import sql, { type Sql } from 'sql-template-tag';
import { nameKey } from '../../../../domain/accounts/account.ts';
import type { Account, AccountStore } from '../../interfaces/account-store.ts';
import type { Connection } from '../connection.ts';
import { checkNewAccount } from '../../rules/accounts.ts';
import { liveCredentials } from './credentials.ts';

function selectAccounts(db: Connection, condition: Sql): Promise<Account[]> {
  return db.all(sql`SELECT * EXCEPT name_key FROM accounts WHERE ${condition} ORDER BY name_key`);
}

/**
 * The number of accounts is the insert's deduplication token. If two servers create an account at once, ClickHouse
 * keeps one insert, and the other server checks again and retries.
 */
async function createAccount(db: Connection, account: Account, first: boolean): Promise<void> {
  const others = await selectAccounts(db, sql`true`);
  checkNewAccount(account, others, first);
  await db.insert('accounts', [{ ...account, name_key: nameKey(account.name) }], `after ${others.length}`);
  const [stored] = await selectAccounts(db, sql`id = ${account.id} AND name = ${account.name}`);
  if (stored?.password_hash !== account.password_hash) await createAccount(db, account, first);
}

export function accountStore(db: Connection): AccountStore {
  return {
    exist: async () => (await db.number(sql`SELECT count() FROM accounts`)) > 0,
    create: (account, first) => createAccount(db, account, first),
    read: async (ids) => (ids.length > 0 ? selectAccounts(db, sql`id IN (${ids})`) : []),
    findByCredential: async (credential, now) =>
      (await selectAccounts(db, sql`id IN (SELECT user_id FROM ${liveCredentials(credential, now)})`))[0],
    findByName: async (name) => (await selectAccounts(db, sql`name_key = ${nameKey(name)}`))[0],
    list: () => selectAccounts(db, sql`true`),
    update: (id, { password_hash: hash, admin, active }) =>
      db.run(sql`UPDATE accounts SET password_hash = coalesce(${hash}, password_hash),
        admin = coalesce(${admin}, admin), active = coalesce(${active}, active) WHERE id = ${id}`),
    setRole: (id, projectId, role) =>
      db.run(sql`UPDATE accounts SET roles = mapFilter((project, role) -> role <> '',
        mapUpdate(roles, map(${projectId}, ${role ?? ''}))) WHERE id = ${id}`),
  };
}
