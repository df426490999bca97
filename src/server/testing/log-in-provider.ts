import { generateKeyPairSync, sign } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import Provider from 'oidc-provider';

const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });

function withClaims(idToken: string, changes: object): string {
  const [header, payload] = idToken.split('.');
  const claims = { ...JSON.parse(Buffer.from(payload, 'base64url').toString()), ...changes };
  const signed = `${header}.${Buffer.from(JSON.stringify(claims)).toString('base64url')}`;
  return `${signed}.${sign('sha256', Buffer.from(signed), privateKey).toString('base64url')}`;
}

/**
 * Starts a real OpenID Connect provider on loopback, which logs `person` in without asking. `forgedClaims` are written
 * into its ID tokens, which are then signed again.
 */
export async function startLogInProvider(heddleUrl: string) {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  // A browser takes localhost for another site than Heddle's 127.0.0.1, as it would a real provider.
  const issuer = `http://localhost:${(server.address() as AddressInfo).port}`;
  const control = {
    person: { sub: 'first', name: 'first', email: 'first@example.com', email_verified: true } as Record<
      string,
      unknown
    >,
    forgedClaims: {},
    env: {
      HEDDLE_URL: heddleUrl,
      HEDDLE_OIDC_ISSUER: issuer,
      HEDDLE_OIDC_CLIENT_ID: 'heddle',
      HEDDLE_OIDC_CLIENT_SECRET: 'the-secret',
    },
    close: () => void server.close().closeAllConnections(),
  };
  const provider = new Provider(issuer, {
    clients: [{ client_id: 'heddle', client_secret: 'the-secret', redirect_uris: [`${heddleUrl}/sign-on`] }],
    jwks: { keys: [privateKey.export({ format: 'jwk' })] },
    cookies: { keys: ['only-for-tests'] },
    claims: { email: ['email', 'email_verified'], profile: ['name'] },
    pkce: { required: () => true },
    features: { devInteractions: { enabled: false } },
    ttl: { AccessToken: 600, IdToken: 600, Interaction: 600, Session: 600, Grant: 600 },
    findAccount: (_, accountId) => ({ accountId, claims: () => control.person }),
  });
  provider.use(async (exchange, next) => {
    await next();
    if (exchange.body?.id_token) exchange.body.id_token = withClaims(exchange.body.id_token, control.forgedClaims);
  });
  const answer = provider.callback();
  server.on('request', async (request, response) => {
    if (!request.url.startsWith('/interaction/')) return answer(request, response);
    const accountId = control.person.sub;
    const grant = new provider.Grant({ accountId, clientId: 'heddle' });
    grant.addOIDCScope('openid email profile');
    await provider.interactionFinished(request, response, {
      login: { accountId },
      consent: { grantId: await grant.save() },
    });
  });
  return control;
}
