import { z } from 'zod';
import type { ParsedRequestOf } from '../../../domain/contract/route.ts';
import type { startSignOn as startRoute } from '../../../domain/contract/sign-on.ts';
import { tryParseJson } from '../../../domain/json/json-text.ts';
import { Refusal } from '../../../domain/refusal.ts';
import type { Account } from '../../store/interfaces/account-store.ts';
import { getNewAccountRights, grantInvitedRole, type Link, spendLink } from '../accounts/links.ts';
import { hashSecret } from '../accounts/secrets.ts';
import { findUserBySecret, startSession } from '../accounts/sessions.ts';
import type { Context } from '../context.ts';
import { createAccountFor, findAccountByIdentity, tieIdentity } from './identities.ts';
import { finishFlow, flowSecrets, type Identity, startFlow } from './provider.ts';
import type { SignOnSettings } from './settings.ts';

/** This is kept in a cookie, so that any server can finish what another has started. */
const flow = flowSecrets.extend({
  returnTo: z.string(),
  token: z.string().nullish(),
  adopt: z.boolean(),
  /** The hash of the session whose account is to be tied to the identity. */
  session: z.string().nullish(),
});
type Flow = z.infer<typeof flow>;

function requireSignOn({ signOn }: Context): SignOnSettings {
  if (signOn) return signOn;
  throw new Refusal(409, 'This server has no single sign-on.');
}

export async function startSignOn(
  context: Context,
  { return_to, token, adopt, connect }: ParsedRequestOf<typeof startRoute>,
  sessionToken: string | undefined,
): Promise<{ url: string; cookie: string }> {
  const { url, secrets } = await startFlow(requireSignOn(context));
  if (connect && sessionToken === undefined) throw new Refusal(401, 'Log in first.');
  const session = connect ? hashSecret(sessionToken ?? '') : null;
  return { url, cookie: JSON.stringify({ ...secrets, returnTo: return_to, token, adopt, session } satisfies Flow) };
}

/** Returns the value of the session cookie, and the path to go on to. */
export async function finishSignOn(
  context: Context,
  query: string,
  cookies: { flow: string | undefined; session: string | undefined },
): Promise<{ session: string; returnTo: string }> {
  const settings = requireSignOn(context);
  const { data: started } = flow.safeParse(tryParseJson(cookies.flow ?? ''));
  if (!started) throw new Refusal(401, 'This log-in was not started in this browser, or took too long.');
  const identity = await finishFlow(settings, query, started);
  const account = await findAccountByIdentity(context, identity);
  if (account?.active === false) throw new Refusal(403, 'This account has been deactivated.');
  const { token, session, adopt } = started;
  const userId = session
    ? await connectAccount(context, identity, session, cookies.session)
    : token
      ? await spendLink(context, token, (link) => applyLink(context, link, identity, { account, adopt }))
      : (account?.id ?? (await admitByDomain(context, settings, identity)));
  return { session: await startSession(context, userId), returnTo: started.returnTo };
}

async function connectAccount(
  context: Context,
  identity: Identity,
  sessionHash: string,
  sessionToken = '',
): Promise<string> {
  const user = hashSecret(sessionToken) === sessionHash && (await findUserBySecret(context, 'session', sessionToken));
  if (!user) throw new Refusal(401, 'The log-in that asked for this has ended.');
  await tieIdentity(context, identity, user.id);
  return user.id;
}

async function applyLink(
  context: Context,
  link: Link,
  identity: Identity,
  { account, adopt }: { account: Account | undefined; adopt: boolean },
): Promise<string> {
  if (link.kind === 'reset') {
    await tieIdentity(context, identity, link.user_id);
    await context.store.credentials.remove({ kind: 'session', user_id: link.user_id });
    return link.user_id;
  }
  if (!account) return createAccountFor(context, identity, getNewAccountRights(link, adopt));
  if (link.adopt) throw new Refusal(409, 'This invitation is for a new account, and you have one.');
  await grantInvitedRole(context, link, account);
  return account.id;
}

async function admitByDomain(
  context: Context,
  { domains, roles }: SignOnSettings,
  identity: Identity,
): Promise<string> {
  const domain = /@([^@]+)$/.exec(identity.verifiedEmail ?? '')?.[1]?.toLowerCase() ?? '';
  if (!domains.includes(domain))
    throw new Refusal(403, 'You have no account here. Ask a manager for an invitation link.');
  // The first account must be an admin's.
  if (!(await context.store.accounts.exist())) throw new Refusal(403, 'This server has not been set up yet.');
  return createAccountFor(context, identity, { admin: false, roles, adopt: false });
}
