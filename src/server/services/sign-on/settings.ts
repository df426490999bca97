import { SIGN_ON_PATH } from '../../../domain/accounts/account.ts';
import { type Role, role } from '../../../domain/accounts/roles.ts';
import { isLoopback } from '../../../domain/loopback.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { parseHttpUrl } from '../outbound/send-request.ts';

/** How people log in through an OpenID Connect provider. It comes from the environment alone. */
export interface SignOnSettings {
  issuer: URL;
  clientId: string;
  clientSecret: string | undefined;
  redirectUri: string;
  /** Anyone with a verified address in one of these domains gets an account with `roles`. */
  domains: string[];
  roles: Record<string, Role>;
  allowsPasswords: boolean;
}

function splitList(text = ''): string[] {
  return text
    .split(',')
    .map((part) => part.trim())
    .filter(Boolean);
}

function parseRoles(text: string | undefined): Record<string, Role> {
  return Object.fromEntries(
    splitList(text).map((entry) => {
      const [, project = '', name] = /^([^/]+\/[^/]+)=(\w+)$/.exec(entry) ?? [];
      const { data } = role.safeParse(name);
      if (data) return [project, data];
      throw new Error(
        `HEDDLE_OIDC_ROLES has "${entry}", and an entry must be like acme/support=annotator or acme/support=manager.`,
      );
    }),
  );
}

export function readSignOnSettings(env: NodeJS.ProcessEnv): SignOnSettings | undefined {
  const { HEDDLE_OIDC_ISSUER: issuerText, HEDDLE_OIDC_CLIENT_ID: clientId, HEDDLE_PASSWORDS: passwords } = env;
  if (passwords && passwords !== 'on' && passwords !== 'off') throw new Error('HEDDLE_PASSWORDS must be on or off.');
  if (!issuerText) {
    if (clientId || passwords === 'off') throw new Error('Single sign-on needs HEDDLE_OIDC_ISSUER.');
    return undefined;
  }
  const [issuer, own] = [parseHttpUrl(issuerText), parseHttpUrl(env.HEDDLE_URL ?? '')];
  if (!issuer || (issuer.protocol === 'http:' && !isLoopback(issuer.hostname)))
    throw new Error('HEDDLE_OIDC_ISSUER must be an https address, unless it is on this machine.');
  if (!clientId) throw new Error('Single sign-on needs HEDDLE_OIDC_CLIENT_ID.');
  if (!own) throw new Error('Single sign-on needs HEDDLE_URL, the address at which people open Heddle.');
  const [domains, roles] = [splitList(env.HEDDLE_OIDC_DOMAINS?.toLowerCase()), parseRoles(env.HEDDLE_OIDC_ROLES)];
  if (domains.length > 0 && Object.keys(roles).length === 0)
    throw new Error('HEDDLE_OIDC_DOMAINS needs HEDDLE_OIDC_ROLES, such as acme/support=annotator.');
  return {
    issuer,
    clientId,
    clientSecret: env.HEDDLE_OIDC_CLIENT_SECRET === '' ? undefined : env.HEDDLE_OIDC_CLIENT_SECRET,
    redirectUri: own.origin + SIGN_ON_PATH,
    domains,
    roles,
    allowsPasswords: passwords !== 'off',
  };
}

export function requirePasswordsAllowed({ signOn }: { signOn?: SignOnSettings }): void {
  if (signOn?.allowsPasswords === false) throw new Refusal(403, 'Passwords are turned off here; use single sign-on.');
}
