import { nameKey } from '../../../domain/accounts/account.ts';
import type { User } from '../../../domain/accounts/roles.ts';
import { Refusal } from '../../../domain/refusal.ts';
import type { Account } from '../../store/interfaces/account-store.ts';
import type { Context, Services } from '../context.ts';
import { requirePasswordsAllowed } from '../sign-on/settings.ts';
import { requireAccount, setPassword, toUser } from './accounts.ts';
import { verifyPassword } from './passwords.ts';
import { hashSecret, issueSecret } from './secrets.ts';

export async function findUserBySecret(
  services: Services,
  kind: 'session' | 'api_key',
  secret: string,
): Promise<User | undefined> {
  const account = await services.store.accounts.findByCredential({ kind, hash: hashSecret(secret) }, services.now());
  return account?.active ? toUser(account) : undefined;
}

/** Returns the value of the session cookie. */
export async function startSession(services: Services, userId: string): Promise<string> {
  services.log.info({ user: userId }, 'logged in');
  return (await issueSecret(services, { kind: 'session', user_id: userId })).secret;
}

async function authenticate(services: Services, name: string, password: string): Promise<Account | undefined> {
  requirePasswordsAllowed(services);
  services.loginThrottle.begin(nameKey(name), Date.parse(services.now()));
  const account = await services.store.accounts.findByName(name);
  if (await verifyPassword(password, account?.password_hash)) {
    services.loginThrottle.succeeded(nameKey(name));
    return account;
  }
  // The typed name is not logged, because it may be a password in the wrong field.
  services.log.warn({ user: account?.id }, 'wrong name or password');
  return undefined;
}

export async function logIn(services: Services, name: string, password: string): Promise<string> {
  const account = await authenticate(services, name, password);
  if (!account) throw new Refusal(401, 'The name or the password is wrong.');
  if (!account.active) throw new Refusal(403, 'This account has been deactivated.');
  return startSession(services, account.id);
}

/** Returns a new session, because the change ends all others. */
export async function changePassword(context: Context, current: string, password: string): Promise<string> {
  const { id, name } = await requireAccount(context, context.user.id);
  if (!(await authenticate(context, name, current))) throw new Refusal(400, 'The current password is wrong.');
  await setPassword(context, id, password);
  return startSession(context, id);
}
