// Routes for managing other people's accounts.
import { z } from 'zod';
import { invitation, member } from '../accounts/account.ts';
import { role } from '../accounts/roles.ts';
import { inProject, emptyObject, time } from '../common-schemas.ts';
import { defineRoute } from './route.ts';

const link = z.object({
  path: z.string().describe("Follows the server's address. It works once, and is shown only now"),
  expires_at: time.nullable(),
});

export const readTeam = defineRoute({
  method: 'GET',
  path: '/team',
  summary: "List a project's members and open invitations; an admin gets every account",
  access: 'manager',
  request: inProject,
  response: z.object({
    members: z.array(member),
    invitations: z.array(invitation),
    adoptable: z.boolean().describe("Whether no account has taken over the solo person's work"),
  }),
  hook: { name: 'useTeam', reads: ['team'] },
});

export const invite = defineRoute({
  method: 'POST',
  path: '/team/invitations',
  summary: 'Make a link by which one person joins the project',
  access: 'manager',
  request: inProject.extend({
    role,
    label: z.string().max(100).default('').describe('Whom it is for'),
    adopt: z.boolean().default(false).describe("The new account takes over the solo person's work; for admins"),
  }),
  response: link,
  hook: { name: 'useInvite', writes: ['team'] },
});

export const revokeInvitation = defineRoute({
  method: 'DELETE',
  path: '/team/invitations/{invitation_id}',
  summary: 'Revoke an invitation',
  access: 'manager',
  request: inProject.extend({ invitation_id: z.string() }),
  response: emptyObject,
  hook: { name: 'useRevokeInvitation', writes: ['team'] },
});

export const setRole = defineRoute({
  method: 'PUT',
  path: '/team/members/{user_id}',
  summary: "Set an account's role in the project; null takes it out",
  access: 'manager',
  request: inProject.extend({ user_id: z.string(), role: role.nullable() }),
  response: emptyObject,
  hook: { name: 'useSetRole', writes: ['team', 'session'] },
});

export const updateAccount = defineRoute({
  method: 'PUT',
  path: '/accounts/{user_id}',
  summary: 'Make an account an admin or not, and deactivate it or let it back in. Its answers stay',
  access: 'admin',
  request: z.object({ user_id: z.string(), admin: z.boolean().nullish(), active: z.boolean().nullish() }),
  response: emptyObject,
  hook: { name: 'useUpdateAccount', writes: ['team', 'session'] },
});

export const createResetLink = defineRoute({
  method: 'POST',
  path: '/accounts/{user_id}/reset',
  summary: "Make a link that sets an account's password",
  access: 'admin',
  request: z.object({ user_id: z.string() }),
  response: link,
  hook: { name: 'useCreateResetLink', writes: [] },
});
