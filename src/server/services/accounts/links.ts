// One-time links are used to make the first account, to join a project and to set a password.
import { linkPath } from '../../../domain/accounts/account.ts';
import { managesProject, SOLO_USER, type User } from '../../../domain/accounts/roles.ts';
import type { readLink as readRoute, redeemLink as redeemRoute } from '../../../domain/contract/accounts.ts';
import type { ParsedRequestOf, ResponseOf } from '../../../domain/contract/route.ts';
import { Refusal } from '../../../domain/refusal.ts';
import type { Credential } from '../../store/interfaces/account-store.ts';
import type { Context, Services } from '../context.ts';
import { createAccount, type NewAccountRights, requireAccount, setPassword } from './accounts.ts';
import { findSecret, issueSecret, revokeSecret } from './secrets.ts';

export type Link = Credential & { kind: ResponseOf<typeof readRoute>['kind'] };
type Redemption = ParsedRequestOf<typeof redeemRoute>;

export async function issueLink(
  services: Services,
  about: Parameters<typeof issueSecret>[1] & Pick<Link, 'kind'>,
): Promise<{ path: string; expires_at: string | null }> {
  const { secret, expires_at } = await issueSecret(services, about);
  return { path: linkPath(secret), expires_at };
}

export async function issueSetupLink(services: Services): Promise<string> {
  return (await issueLink(services, { kind: 'setup', user_id: SOLO_USER.id })).path;
}

function invalidLinkRefusal(): Refusal {
  return new Refusal(404, 'This link has been used, has expired or was revoked; ask for a new one.');
}

/** An invitation is valid only while its author still has the right to invite. */
async function requireValidLink(services: Services, token: string): Promise<Link> {
  const found = await findSecret(services, token);
  if (!found || found.kind === 'session' || found.kind === 'api_key' || found.kind === 'identity')
    throw invalidLinkRefusal();
  const { accounts } = services.store;
  const [account] = await accounts.read([found.user_id]);
  const stands =
    found.kind === 'setup'
      ? !(await accounts.exist())
      : account?.active && (found.project_id === null || managesProject(account, found.project_id));
  if (!stands) throw invalidLinkRefusal();
  return { ...found, kind: found.kind };
}

export async function readLink(services: Services, token: string): Promise<ResponseOf<typeof readRoute>> {
  const { kind, user_id, project_id, role, adopt } = await requireValidLink(services, token);
  const name = kind === 'reset' ? (await requireAccount(services, user_id)).name : null;
  return { kind, project_id, role, adopt, name };
}

/** If `apply` fails, for example on a name that is taken, the link can be used again. */
export async function spendLink<Result>(
  services: Services,
  token: string,
  apply: (link: Link) => Promise<Result>,
): Promise<Result> {
  const link = await requireValidLink(services, token);
  if (!(await revokeSecret(services, link.kind, token))) throw invalidLinkRefusal();
  try {
    return await apply(link);
  } catch (error) {
    await services.store.credentials.add(link);
    throw error;
  }
}

/** Returns the id of the account to log in. */
export function redeemLink(context: Context, { token, name, password, adopt }: Redemption): Promise<string> {
  const { user } = context;
  return spendLink(context, token, async (link) => {
    if (password == null) {
      if (link.project_id === null || link.adopt || !user.id) throw new Refusal(400, 'Choose a password.');
      await grantInvitedRole(context, link, user);
      return user.id;
    }
    if (link.kind === 'reset') return setPassword(context, link.user_id, password).then(() => link.user_id);
    if (name == null) throw new Refusal(400, 'Choose a name.');
    return (await createAccount(context, { name, password, ...getNewAccountRights(link, adopt) })).id;
  });
}

/** An invitation never lowers a role. */
export async function grantInvitedRole(
  { store }: Services,
  { project_id: projectId, role }: Link,
  user: User,
): Promise<void> {
  if (projectId !== null && !managesProject(user, projectId)) await store.accounts.setRole(user.id, projectId, role);
}

/** `adopt` is the choice of whoever makes the first account. */
export function getNewAccountRights({ project_id: projectId, role, ...link }: Link, adopt: boolean): NewAccountRights {
  return projectId !== null && role
    ? { admin: false, roles: { [projectId]: role }, adopt: link.adopt }
    : { admin: true, roles: {}, adopt, first: true };
}
