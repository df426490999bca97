import sql, { type Sql } from 'sql-template-tag';
import { v4 as uuid } from 'uuid';
import type { CredentialFilter, CredentialStore } from '../../interfaces/account-store.ts';
import { equalToAll } from '../../sql/clauses.ts';
import { type Connection, timeSql } from '../connection.ts';

function liveCredentials(filter: CredentialFilter, now: string): Sql {
  return sql`credentials WHERE ${equalToAll(filter)} AND removed_by = '' AND (expires_at IS NULL OR expires_at > ${timeSql(now)})`;
}

export function credentialStore(db: Connection): CredentialStore {
  return {
    add: async (credential) => {
      await db.run(sql`DELETE FROM credentials WHERE expires_at <= ${timeSql(credential.created_at)}`);
      await db.insert('credentials', [credential]);
    },
    find: (filter, now) => db.all(sql`SELECT * EXCEPT removed_by FROM ${liveCredentials(filter, now)} ORDER BY id`),
    remove: async (filter) => {
      const mark = uuid();
      await db.run(sql`UPDATE credentials SET removed_by = ${mark} WHERE ${equalToAll(filter)} AND removed_by = ''`);
      return db.number(sql`SELECT count() FROM credentials WHERE removed_by = ${mark}`);
    },
  };
}
