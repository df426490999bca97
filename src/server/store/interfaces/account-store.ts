import type { Role, User } from '../../../domain/accounts/roles.ts';

export interface Account extends User {
  /** Null until a link has set a password. */
  password_hash: string | null;
  active: boolean;
  created_at: string;
}

export type AccountChanges = Partial<Pick<Account, 'password_hash' | 'admin' | 'active'>>;

export interface AccountStore {
  /** Whether there is one, deactivated or not. */
  exist(): Promise<boolean>;
  /** Refuses a name or an id that is taken, and with `first` any account but the first. */
  create(account: Account, first: boolean): Promise<void>;
  read(ids: string[]): Promise<Account[]>;
  /** Whom that credential lets in, unless it has expired. Every request asks, so it is one query. */
  findByCredential(credential: PresentedCredential, now: string): Promise<Account | undefined>;
  findByName(name: string): Promise<Account | undefined>;
  list(): Promise<Account[]>;
  update(id: string, changes: AccountChanges): Promise<void>;
  setRole(id: string, projectId: string, role: Role | null): Promise<void>;
}

/** A secret that lets someone in. Only its hash is kept. */
export interface Credential {
  hash: string;
  id: string;
  kind: 'session' | 'api_key' | 'setup' | 'invitation' | 'reset';
  /** Whom it lets in; of an invitation, who made it. */
  user_id: string;
  label: string;
  /** These three are an invitation's. */
  project_id: string | null;
  role: Role | null;
  adopt: boolean;
  created_at: string;
  expires_at: string | null;
}

export type PresentedCredential = Pick<Credential, 'hash' | 'kind'>;

export type CredentialFilter = Partial<Record<'hash' | 'id' | 'user_id' | 'project_id', string>> &
  Partial<Pick<Credential, 'kind'>>;

export interface CredentialStore {
  add(credential: Credential): Promise<void>;
  /** Those that have not expired, oldest first. */
  find(filter: CredentialFilter, now: string): Promise<Credential[]>;
  /** Answers how many it removed. Of two that remove one credential at once, only one is told so. */
  remove(filter: CredentialFilter): Promise<number>;
}
