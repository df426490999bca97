// The authorisation code flow with PKCE. The library is loaded only when someone logs in this way.
import type { Configuration } from 'openid-client';
import { z } from 'zod';
import { accountName } from '../../../domain/accounts/account.ts';
import { getErrorMessage, Refusal } from '../../../domain/refusal.ts';
import type { SignOnSettings } from './settings.ts';

const TIMEOUT_SECONDS = 15;

/** The browser keeps these between leaving for the provider and coming back. */
export const flowSecrets = z.object({ state: z.string(), nonce: z.string(), verifier: z.string() });
type FlowSecrets = z.infer<typeof flowSecrets>;

export interface Identity {
  issuer: string;
  subject: string;
  name: string;
  /** This is set only if the provider says that it has verified the address. */
  verifiedEmail: string | undefined;
}

const discovered = new WeakMap<SignOnSettings, Configuration>();

async function discover(settings: SignOnSettings): Promise<Configuration> {
  const known = discovered.get(settings);
  if (known) return known;
  const oidc = await import('openid-client');
  const { issuer, clientId, clientSecret } = settings;
  const execute = [oidc.enableNonRepudiationChecks];
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- The settings allow plain HTTP only on this machine.
  if (issuer.protocol === 'http:') execute.push(oidc.allowInsecureRequests);
  const authentication = clientSecret === undefined ? oidc.None() : oidc.ClientSecretBasic(clientSecret);
  try {
    const configuration = await oidc.discovery(issuer, clientId, undefined, authentication, {
      execute,
      timeout: TIMEOUT_SECONDS,
    });
    discovered.set(settings, configuration);
    return configuration;
  } catch (error) {
    throw new Refusal(503, `The log-in provider at ${issuer.host} cannot be used: ${describeFailure(error)}`);
  }
}

function describeFailure(error: unknown): string {
  const { data } = z.object({ error: z.string(), error_description: z.string().optional() }).safeParse(error);
  const cause = error instanceof Error && error.cause instanceof Error ? error.cause : error;
  return data ? [data.error, data.error_description].filter(Boolean).join(', ') : getErrorMessage(cause);
}

export async function startFlow(settings: SignOnSettings): Promise<{ url: string; secrets: FlowSecrets }> {
  const [oidc, configuration] = await Promise.all([import('openid-client'), discover(settings)]);
  const secrets = { state: oidc.randomState(), nonce: oidc.randomNonce(), verifier: oidc.randomPKCECodeVerifier() };
  const url = oidc.buildAuthorizationUrl(configuration, {
    redirect_uri: settings.redirectUri,
    scope: 'openid email profile',
    state: secrets.state,
    nonce: secrets.nonce,
    code_challenge: await oidc.calculatePKCECodeChallenge(secrets.verifier),
    code_challenge_method: 'S256',
  });
  return { url: url.href, secrets };
}

/** `query` is that of the address to which the provider has sent the browser back. */
export async function finishFlow(settings: SignOnSettings, query: string, secrets: FlowSecrets): Promise<Identity> {
  const [oidc, configuration] = await Promise.all([import('openid-client'), discover(settings)]);
  const url = new URL(settings.redirectUri);
  url.search = query;
  try {
    const checks = { expectedState: secrets.state, expectedNonce: secrets.nonce, pkceCodeVerifier: secrets.verifier };
    const tokens = await oidc.authorizationCodeGrant(configuration, url, checks);
    const claims = tokens.claims();
    if (!claims) throw new Error('It sent no ID token.');
    const needsMore = claims.email === undefined && configuration.serverMetadata().userinfo_endpoint !== undefined;
    const about = needsMore ? await oidc.fetchUserInfo(configuration, tokens.access_token, claims.sub) : claims;
    const names = [about.name, claims.name, about.preferred_username, about.email, claims.sub];
    return {
      issuer: claims.iss,
      subject: claims.sub,
      name: names.map((name) => accountName.safeParse(name).data).find(Boolean) ?? 'Someone',
      verifiedEmail: about.email_verified === true && typeof about.email === 'string' ? about.email : undefined,
    };
  } catch (error) {
    throw new Refusal(401, `The provider's answer was refused: ${describeFailure(error)}`);
  }
}
