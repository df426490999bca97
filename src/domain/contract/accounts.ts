// Routes for logging in, and one's own account.
import { z } from 'zod';
import { accountName, apiKey, invitation, password, session } from '../accounts/account.ts';
import { role } from '../accounts/roles.ts';
import { emptyObject } from '../common-schemas.ts';
import { defineRoute } from './route.ts';

const adopt = z.boolean().default(false).describe("Take over the solo person's work");
const ofLink = z.object({ token: z.string().max(256) });

export const readSession = defineRoute({
  method: 'GET',
  path: '/session',
  summary: 'Say who the caller is',
  access: 'anyone',
  request: emptyObject,
  response: session,
  hook: { name: 'useSession', reads: ['session'] },
});

export const logIn = defineRoute({
  method: 'POST',
  path: '/session',
  summary: 'Log in, and get the session cookie',
  access: 'anyone',
  cookie: true,
  request: z.object({ name: z.string().max(256), password: z.string().max(1024) }),
  response: emptyObject,
  hook: { name: 'useLogIn', writes: ['session'] },
});

export const logOut = defineRoute({
  method: 'DELETE',
  path: '/session',
  summary: 'Log out',
  access: 'anyone',
  cookie: true,
  request: emptyObject,
  response: emptyObject,
  hook: { name: 'useLogOut', writes: ['session'] },
});

export const createFirstAccount = defineRoute({
  method: 'POST',
  path: '/accounts/first',
  summary: 'As the solo person, make the first account, an admin; this turns log-in on',
  access: 'admin',
  cookie: true,
  request: z.object({ name: accountName, password, adopt }),
  response: emptyObject,
  hook: { name: 'useCreateFirstAccount', writes: ['session', 'team'] },
});

export const readLink = defineRoute({
  method: 'POST',
  path: '/links/read',
  summary: 'Say what a set-up, invitation or password link is for',
  access: 'anyone',
  request: ofLink,
  response: z.object({
    kind: z.enum(['setup', 'invitation', 'reset']),
    name: z.string().nullable().describe('Of the account whose password it sets'),
    project_id: z.string().nullable(),
    role: role.nullable(),
    adopt: invitation.shape.adopt,
  }),
  hook: { name: 'useLink', reads: [] },
});

export const redeemLink = defineRoute({
  method: 'POST',
  path: '/links/redeem',
  summary: "Use a link up, and be logged in. Without a password, an invitation gives its role to the caller's account",
  access: 'anyone',
  cookie: true,
  request: ofLink.extend({ name: accountName.nullish(), password: password.nullish(), adopt }),
  response: emptyObject,
  hook: { name: 'useRedeemLink', writes: ['session', 'team', 'projects'] },
});

export const changePassword = defineRoute({
  method: 'PUT',
  path: '/account/password',
  summary: "Change the caller's password, and end their other sessions",
  access: 'account',
  cookie: true,
  request: z.object({ current_password: z.string().max(1024), password }),
  response: emptyObject,
  hook: { name: 'useChangePassword', writes: [] },
});

const ofUser = z.object({ user_id: z.string().nullish().describe("By default the caller; another's is for admins") });

export const queryKeys = defineRoute({
  method: 'GET',
  path: '/account/keys',
  summary: "List an account's API keys",
  access: 'account',
  request: ofUser,
  response: z.object({ keys: z.array(apiKey) }),
  hook: { name: 'useApiKeys', reads: ['team'] },
});

export const createKey = defineRoute({
  method: 'POST',
  path: '/account/keys',
  summary: 'Make an API key that acts as the caller. It is shown only this once',
  access: 'account',
  request: z.object({ label: z.string().max(100).default('') }),
  response: z.object({ id: z.string(), key: z.string() }),
  hook: { name: 'useCreateApiKey', writes: ['team'] },
});

export const revokeKey = defineRoute({
  method: 'DELETE',
  path: '/account/keys/{key_id}',
  summary: 'Revoke an API key',
  access: 'account',
  request: ofUser.extend({ key_id: z.string() }),
  response: emptyObject,
  hook: { name: 'useRevokeApiKey', writes: ['team'] },
});
