import sql, { type Sql } from 'sql-template-tag';
import { nameKey } from '../../../../domain/accounts/account.ts';
import type { Role } from '../../../../domain/accounts/roles.ts';
import type { Account, AccountChanges, PresentedCredential } from '../../interfaces/account-store.ts';
import { type Connection, sqlList } from '../connection.ts';
import { liveCredentials } from './credentials.ts';
import { checkNewAccount } from '../../rules/accounts.ts';

type AccountRow = Omit<Account, 'admin' | 'active' | 'roles'> & { admin: number; active: number; roles: string };

function selectAccounts(db: Connection, condition: Sql): Account[] {
  const rows = db.all<AccountRow>(sql`
    SELECT id, name, password_hash, admin, active, created_at,
      (SELECT json_group_object(project_id, role) FROM roles WHERE account_id = accounts.id) AS roles
    FROM accounts WHERE ${condition} ORDER BY name_key`);
  return rows.map((row) => ({
    ...row,
    admin: row.admin === 1,
    active: row.active === 1,
    // The cast is safe, because the query above built this JSON.
    roles: JSON.parse(row.roles) as Account['roles'],
  }));
}

export function accountsExist(db: Connection): boolean {
  return db.number(sql`SELECT 1 FROM accounts LIMIT 1`) > 0;
}

export function readAccounts(db: Connection, ids: string[]): Account[] {
  return selectAccounts(db, sql`id IN ${sqlList(ids)}`);
}

export function findAccountByCredential(
  db: Connection,
  credential: PresentedCredential,
  now: string,
): Account | undefined {
  return selectAccounts(db, sql`id = (SELECT user_id FROM ${liveCredentials(credential, now)})`)[0];
}

export function findAccountByName(db: Connection, name: string): Account | undefined {
  return selectAccounts(db, sql`name_key = ${nameKey(name)}`)[0];
}

export function listAccounts(db: Connection): Account[] {
  return selectAccounts(db, sql`true`);
}

export function createAccount(db: Connection, account: Account, first: boolean): void {
  db.write(() => {
    checkNewAccount(account, listAccounts(db), first);
    db.run(sql`
      INSERT INTO accounts VALUES (${account.id}, ${account.name}, ${nameKey(account.name)}, ${account.password_hash},
        ${Number(account.admin)}, ${Number(account.active)}, ${account.created_at})`);
    for (const [projectId, role] of Object.entries(account.roles)) setRole(db, account.id, projectId, role);
  });
}

export function updateAccount(db: Connection, id: string, { password_hash, admin, active }: AccountChanges): void {
  const flag = (value: boolean | undefined): number | null => (value === undefined ? null : Number(value));
  db.write(() =>
    db.run(sql`
      UPDATE accounts SET password_hash = coalesce(${password_hash ?? null}, password_hash),
        admin = coalesce(${flag(admin)}, admin), active = coalesce(${flag(active)}, active)
      WHERE id = ${id}`),
  );
}

export function setRole(db: Connection, id: string, projectId: string, role: Role | null): void {
  db.write(() => {
    db.run(sql`DELETE FROM roles WHERE account_id = ${id} AND project_id = ${projectId}`);
    if (role) db.run(sql`INSERT INTO roles VALUES (${id}, ${projectId}, ${role})`);
  });
}
