import type { Role, User } from '../../../domain/accounts/roles.ts';

export interface Account extends User {
  /** This is null until a password has been set through a link. */
  password_hash: string | null;
  active: boolean;
  created_at: string;
}

export type AccountChanges = Partial<Pick<Account, 'password_hash' | 'admin' | 'active'>>;

export interface AccountStore {
  /** Checks whether any account exists, active or not. */
  exist(): Promise<boolean>;
  /** Refuses a name or an id that is taken. With `first`, it also refuses if any account exists. */
  create(account: Account, first: boolean): Promise<void>;
  read(ids: string[]): Promise<Account[]>;
  /** Finds the account of a credential that has not expired. Every request calls this, so it is a single query. */
  findByCredential(credential: PresentedCredential, now: string): Promise<Account | undefined>;
  findByName(name: string): Promise<Account | undefined>;
  list(): Promise<Account[]>;
  update(id: string, changes: AccountChanges): Promise<void>;
  setRole(id: string, projectId: string, role: Role | null): Promise<void>;
}

/** A credential is a secret or a provider's identity that lets someone in. Only its hash is stored. */
export interface Credential {
  hash: string;
  id: string;
  kind: 'session' | 'api_key' | 'setup' | 'invitation' | 'reset' | 'identity';
  /** This is the user whom it lets in or, for an invitation, the user who made it. */
  user_id: string;
  label: string;
  /** The next three fields are used only by invitations. */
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
  /** Returns the matching credentials that have not expired, oldest first. */
  find(filter: CredentialFilter, now: string): Promise<Credential[]>;
  /** Returns how many were removed. If two callers remove one credential at once, only one of them counts it. */
  remove(filter: CredentialFilter): Promise<number>;
}
