import sql, { type Sql } from 'sql-template-tag';
import { nameKey } from '../../../../domain/accounts/account.ts';
import type { Account, AccountStore, Credential } from '../../interfaces/account-store.ts';
import { checkNewAccount } from '../../rules/accounts.ts';
import type { Connection } from '../connection.ts';
import { type InsertAttempt, nextInsertAttempt } from '../engine/insert-attempts.ts';

function selectAccounts(db: Connection, condition: Sql): Promise<Account[]> {
  return db.all(sql`SELECT * EXCEPT name_key FROM accounts WHERE ${condition} ORDER BY name_key`);
}

/**
 * The number of accounts is the insert's deduplication token. If two servers create an account at once, ClickHouse
 * keeps one insert, and the other server checks again and retries.
 */
async function createAccount(
  db: Connection,
  account: Account,
  first: boolean,
  lastAttempt?: InsertAttempt,
): Promise<void> {
  const others = await selectAccounts(db, sql`true`);
  checkNewAccount(account, others, first);
  const attempt = nextInsertAttempt(`after ${others.length}`, lastAttempt);
  await db.insert('accounts', [{ ...account, name_key: nameKey(account.name) }], attempt.deduplicationToken);
  const [stored] = await selectAccounts(db, sql`id = ${account.id} AND name = ${account.name}`);
  if (stored?.password_hash !== account.password_hash) await createAccount(db, account, first, attempt);
}

type CredentialLookup = Pick<Credential, 'kind' | 'hash'> & { now: string };

async function findCredentialHolders(
  db: Connection,
  lookups: CredentialLookup[],
): Promise<(lookup: CredentialLookup) => Account | undefined> {
  const rows = await db.all<Account & Pick<Credential, 'kind' | 'hash' | 'expires_at'>>(sql`
    SELECT * EXCEPT (name_key, user_id) FROM accounts JOIN (
      SELECT user_id, kind, hash, expires_at FROM credentials
      WHERE hash IN (${lookups.map(({ hash }) => hash)}) AND removed_by = '') AS c ON c.user_id = accounts.id`);
  const byHash = new Map(
    rows.map(({ kind, hash, expires_at, ...account }) => [`${kind} ${hash}`, { account, expires_at }]),
  );
  return ({ kind, hash, now }) => {
    const found = byHash.get(`${kind} ${hash}`);
    return found && (found.expires_at === null || found.expires_at > now) ? found.account : undefined;
  };
}

export function accountStore(db: Connection): AccountStore {
  return {
    exist: async () => (await db.number(sql`SELECT count() FROM accounts`)) > 0,
    create: (account, first) => createAccount(db, account, first),
    read: async (ids) => (ids.length > 0 ? selectAccounts(db, sql`id IN (${ids})`) : []),
    findByCredential: (credential, now) => db.batch(findCredentialHolders, { ...credential, now }),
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
