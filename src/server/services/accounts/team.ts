import { type Role, SOLO_USER } from '../../../domain/accounts/roles.ts';
import type { ParsedRequestOf, ResponseOf } from '../../../domain/contract/route.ts';
import { Refusal } from '../../../domain/refusal.ts';
import type { Context } from '../context.ts';
import { requireAccount, toUser } from './accounts.ts';
import { issueLink } from './links.ts';
import { releaseClaimsWithoutAccess } from './lost-access.ts';
import type * as routes from '../../../domain/contract/team.ts';

export async function readTeam(context: Context, projectId: string): Promise<ResponseOf<typeof routes.readTeam>> {
  const { store, user } = context;
  const accounts = await store.accounts.list();
  const invitations = await store.credentials.find({ kind: 'invitation', project_id: projectId }, context.now());
  const identities = await store.credentials.find({ kind: 'identity' }, context.now());
  return {
    members: accounts
      .filter((account) => user.admin || account.admin || account.roles[projectId])
      .map((account) => ({
        ...toUser(account),
        roles: Object.fromEntries(Object.entries(account.roles).filter(([id]) => user.admin || id === projectId)),
        active: account.active,
        has_password: account.password_hash !== null,
        ...(identities.some(({ user_id }) => user_id === account.id) && { has_single_sign_on: true }),
        created_at: account.created_at,
      })),
    invitations: invitations.map(({ id, label, role, adopt, user_id: maker, expires_at }) => ({
      id,
      label,
      role: role ?? 'annotator',
      adopt,
      created_by: accounts.find((account) => account.id === maker)?.name ?? maker,
      expires_at,
    })),
    adoptable: !accounts.some((account) => account.id === SOLO_USER.id),
  };
}

export async function invite(
  context: Context,
  request: ParsedRequestOf<typeof routes.invite>,
): Promise<ResponseOf<typeof routes.invite>> {
  const { id, admin } = await requireAccount(context, context.user.id);
  if (request.adopt && !admin) throw new Refusal(403, "Only an admin can hand over the solo person's work.");
  return issueLink(context, { ...request, kind: 'invitation', user_id: id });
}

export async function setRole(context: Context, id: string, projectId: string, role: Role | null): Promise<void> {
  const { user } = context;
  if (id === user.id && !user.admin) throw new Refusal(400, 'Ask another manager to change your own role.');
  const account = await requireAccount(context, id);
  if (!user.admin && !account.roles[projectId]) throw new Refusal(403, 'Invite them: they are not in this project.');
  await context.store.accounts.setRole(id, projectId, role);
  await releaseClaimsWithoutAccess(context, { annotator_id: id });
  context.log.info({ user: id, project: projectId, role, by: user.id }, 'role changed');
}

/** Nobody can change their own account, so one admin always remains. */
export async function updateAccount(
  context: Context,
  { user_id: id, admin, active }: ParsedRequestOf<typeof routes.updateAccount>,
): Promise<void> {
  if (id === context.user.id) throw new Refusal(400, 'Ask another admin to change your own account.');
  await requireAccount(context, id);
  await context.store.accounts.update(id, { admin: admin ?? undefined, active: active ?? undefined });
  if (active === false) await context.store.credentials.remove({ kind: 'session', user_id: id });
  await releaseClaimsWithoutAccess(context, { annotator_id: id });
  context.log.info({ user: id, admin, active, by: context.user.id }, 'account changed');
}

/** The new link replaces any earlier one. */
export async function issueResetLink(context: Context, id: string): Promise<ResponseOf<typeof routes.invite>> {
  await requireAccount(context, id);
  await context.store.credentials.remove({ kind: 'reset', user_id: id });
  return issueLink(context, { kind: 'reset', user_id: id });
}
