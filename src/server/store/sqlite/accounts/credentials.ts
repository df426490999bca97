import sql, { type Sql } from 'sql-template-tag';
import type { Credential, CredentialFilter } from '../../interfaces/account-store.ts';
import { equalToAll } from '../../sql/clauses.ts';
import type { Connection } from '../connection.ts';

export function addCredential(db: Connection, added: Credential): void {
  db.write(() => {
    db.run(sql`DELETE FROM credentials WHERE expires_at <= ${added.created_at}`);
    db.run(sql`
      INSERT INTO credentials VALUES (${added.hash}, ${added.id}, ${added.kind}, ${added.user_id}, ${added.label},
        ${added.project_id}, ${added.role}, ${Number(added.adopt)}, ${added.created_at}, ${added.expires_at})`);
  });
}

export function liveCredentials(filter: CredentialFilter, now: string): Sql {
  return sql`credentials WHERE ${equalToAll(filter)} AND (expires_at IS NULL OR expires_at > ${now})`;
}

export function findCredentials(db: Connection, filter: CredentialFilter, now: string): Credential[] {
  return db
    .all<Omit<Credential, 'adopt'> & { adopt: number }>(sql`SELECT * FROM ${liveCredentials(filter, now)} ORDER BY id`)
    .map((row) => ({ ...row, adopt: row.adopt === 1 }));
}

export function removeCredentials(db: Connection, filter: CredentialFilter): number {
  return db.write(() => db.run(sql`DELETE FROM credentials WHERE ${equalToAll(filter)}`));
}
