import * as routes from '../../../domain/contract/accounts.ts';
import { createAccount } from '../../services/accounts/accounts.ts';
import { createKey, listKeys, revokeKey } from '../../services/accounts/api-keys.ts';
import { readLink, redeemLink } from '../../services/accounts/links.ts';
import { revokeSecret } from '../../services/accounts/secrets.ts';
import { changePassword, logIn, startSession } from '../../services/accounts/sessions.ts';
import { type Endpoint, implement } from '../endpoint.ts';

export const accountEndpoints: Endpoint[] = [
  implement(routes.readSession, async ({ store, user, signOn }) => {
    const withoutAccounts = user.id ? ('solo' as const) : ('setup' as const);
    return {
      mode: (await store.accounts.exist()) ? ('accounts' as const) : withoutAccounts,
      user: user.id ? user : null,
      ...(signOn && { single_sign_on: { passwords_too: signOn.allowsPasswords } }),
    };
  }),
  implement(routes.logIn, async (context, { name, password, cookie }) => {
    cookie.set(await logIn(context, name, password));
    return {};
  }),
  implement(routes.logOut, async (context, { cookie }) => {
    if (cookie.token) await revokeSecret(context, 'session', cookie.token);
    cookie.clear();
    return {};
  }),
  implement(routes.createFirstAccount, async (context, { cookie, ...wanted }) => {
    const { id } = await createAccount(context, { ...wanted, admin: true, roles: {}, first: true });
    cookie.set(await startSession(context, id));
    return {};
  }),
  implement(routes.readLink, (context, { token }) => readLink(context, token)),
  implement(routes.redeemLink, async (context, request) => {
    const id = await redeemLink(context, request);
    // Joining a project with an API key must not turn the key into a session that outlives it.
    if (request.password != null) request.cookie.set(await startSession(context, id));
    return {};
  }),
  implement(routes.changePassword, async (context, { current_password: current, password, cookie }) => {
    cookie.set(await changePassword(context, current, password));
    return {};
  }),
  implement(routes.queryKeys, async (context, { user_id }) => ({ keys: await listKeys(context, user_id) })),
  implement(routes.createKey, (context, { label }) => createKey(context, context.user.id, label)),
  implement(routes.revokeKey, (context, { key_id, user_id }) => revokeKey(context, key_id, user_id).then(() => ({}))),
];
