import { expect, onTestFinished, test } from 'vitest';
import { readSignOnSettings } from '../../services/sign-on/settings.ts';
import { PROJECT } from '../../testing/client.ts';
import { startLogInProvider } from '../../testing/log-in-provider.ts';
import { testServer } from '../../testing/test-server.ts';

const OWN = 'http://127.0.0.1:1';
const DOMAINS = { HEDDLE_OIDC_DOMAINS: 'Example.com', HEDDLE_OIDC_ROLES: `${PROJECT}=annotator` };

async function signOnServer(env = {}) {
  const provider = await startLogInProvider(OWN);
  onTestFinished(provider.close);
  const server = await testServer({ exposed: true, signOn: readSignOnSettings({ ...provider.env, ...env }) });
  const admin = await server.signUp('admin', 'admin');
  /** Has cookies, and follows the provider's redirects until they lead back to Heddle. */
  const newBrowser = () => {
    const jar = new Map<string, string>();
    const headers = () => ({ Cookie: [...jar.values()].join('; ') });
    const keep = (response: Response) => {
      for (const cookie of response.headers.getSetCookie()) jar.set(cookie.split('=')[0], cookie.split(';')[0]);
      return response;
    };
    const send = async (path: string, body?: object) => {
      const response = keep(
        await server.app.request(path, {
          method: body ? 'POST' : 'GET',
          headers: headers(),
          body: JSON.stringify(body),
        }),
      );
      return { status: response.status, ...(await response.json()) };
    };
    const visitProvider = async (request = {}) => {
      let url = new URL((await send('/session/sign_on', request)).url);
      while (url.origin !== OWN)
        url = new URL(keep(await fetch(url, { redirect: 'manual', headers: headers() })).headers.get('Location'), url);
      return url.searchParams;
    };
    const finish = async (query: URLSearchParams) => ({
      ...(await send('/session/sign_on/finish', { query: String(query) })),
      user: (await send('/session')).user,
    });
    return { send, visitProvider, finish };
  };
  const signOn = async (person: object, request = {}, browser = newBrowser()) => {
    provider.person = { email_verified: true, ...person };
    return browser.finish(await browser.visitProvider(request));
  };
  const tokenOf = ({ path }) => path.split('#')[1];
  return { ...server, provider, admin, newBrowser, signOn, tokenOf };
}

test('an allowed domain gives the role, and the subject alone says whose account it is', async () => {
  const { signOn, admin } = await signOnServer(DOMAINS);
  const first = await signOn({ sub: '1', name: 'Admin', email: 'admin@EXAMPLE.com' }, { return_to: '/somewhere?a=1' });
  expect(first).toMatchObject({
    return_to: '/somewhere?a=1',
    user: { name: 'Admin (2)', admin: false, roles: { [PROJECT]: 'annotator' } },
  });
  expect((await signOn({ sub: '1', name: 'renamed', email: 'moved@other.example' })).user).toEqual(first.user);
  expect((await signOn({ sub: '2', name: 'Admin', email: 'admin@example.com' })).user.name).toBe('Admin (3)');
  for (const stranger of [
    { email: 'x@example.com', email_verified: false },
    { email: 'x@example.com.other.example' },
    { email: 'x@sub.example.com' },
    {},
  ]) {
    expect(await signOn({ sub: '3', ...stranger })).toMatchObject({ status: 403, user: null });
  }
  await admin.put(`/accounts/${first.user.id}`, { active: false });
  expect(await signOn({ sub: '1' })).toMatchObject({ status: 403, reason: expect.stringContaining('deactivated') });
});

test('a wrong state, nonce, issuer or audience is refused, and so is an answer meant for another browser', async () => {
  const { provider, newBrowser } = await signOnServer(DOMAINS);
  const attempt = async (change: (query: URLSearchParams) => unknown) => {
    const browser = newBrowser();
    const query = await browser.visitProvider();
    provider.forgedClaims = {};
    change(query);
    return browser.finish(query);
  };
  const refused = (word: string) => ({ status: 401, user: null, reason: expect.stringContaining(word) });
  expect(await attempt((query) => query.set('state', 'other'))).toMatchObject(refused('state'));
  expect(await attempt((query) => query.set('iss', OWN))).toMatchObject(refused('iss'));
  for (const [claim, value] of Object.entries({ nonce: 'other', iss: OWN, aud: 'other', exp: 1 })) {
    expect(await attempt(() => (provider.forgedClaims = { [claim]: value }))).toMatchObject(refused(claim));
  }
  expect(await newBrowser().finish(await newBrowser().visitProvider())).toMatchObject(refused('this browser'));
  for (const return_to of ['//other.example', '/\\other.example', '/\t/other.example', 'https://other.example']) {
    expect((await newBrowser().send('/session/sign_on', { return_to })).status).toBe(422);
  }
  expect((await attempt(() => undefined)).user.name).toBe('first');
});

test('an invitation gives its role once, and an existing account is tied by a link or by its owner', async () => {
  const { signOn, admin, tokenOf, newBrowser } = await signOnServer();
  const token = tokenOf(await admin.post('/team/invitations', { role: 'manager' }));
  const invited = await signOn({ sub: '1', name: 'invited' }, { token });
  expect(invited.user.roles).toEqual({ [PROJECT]: 'manager' });
  expect(await signOn({ sub: '2' }, { token })).toMatchObject({ status: 404, user: null });

  const reset = tokenOf(await admin.post(`/accounts/${admin.id}/reset`));
  expect(await signOn({ sub: '1' }, { token: reset })).toMatchObject({ status: 409, user: null });
  expect((await signOn({ sub: '2' }, { token: reset })).user.id).toBe(admin.id);
  expect((await signOn({ sub: '2' })).user.id).toBe(admin.id);

  const browser = newBrowser();
  expect((await browser.send('/session/sign_on', { connect: true })).status).toBe(401);
  await browser.send('/links/redeem', {
    token: tokenOf(await admin.post('/team/invitations', { role: 'annotator' })),
    name: 'old',
    password: 'a long password',
  });
  await signOn({ sub: '3' }, { connect: true }, browser);
  expect((await signOn({ sub: '3' })).user.name).toBe('old');
});

test('with passwords off none can be used or set, and API keys keep working', async () => {
  const { admin, newBrowser, tokenOf, signOn } = await signOnServer({ HEDDLE_PASSWORDS: 'off' });
  const [token, password] = [tokenOf(await admin.post('/team/invitations', { role: 'annotator' })), 'a long password'];
  const reset = tokenOf(await admin.post(`/accounts/${admin.id}/reset`));
  for (const [path, body] of [
    ['/session', {}],
    ['/links/redeem', { token }],
    ['/links/redeem', { token: reset }],
  ]) {
    expect(await newBrowser().send(path, { name: 'new', password, ...body })).toMatchObject({
      status: 403,
      reason: expect.stringContaining('turned off'),
    });
  }
  expect((await signOn({ sub: '1', name: 'new' }, { token })).user.name).toBe('new');
});

test.each([
  [{ HEDDLE_PASSWORDS: 'off' }, 'HEDDLE_OIDC_ISSUER'],
  [{ HEDDLE_OIDC_ISSUER: 'http://id.example' }, 'https'],
  [{ HEDDLE_OIDC_ISSUER: 'https://id.example', HEDDLE_OIDC_CLIENT_ID: 'c' }, 'HEDDLE_URL'],
  [
    {
      HEDDLE_OIDC_ISSUER: 'https://id.example',
      HEDDLE_OIDC_CLIENT_ID: 'c',
      HEDDLE_URL: OWN,
      HEDDLE_OIDC_ROLES: 'a/b=admin',
    },
    'a/b=admin',
  ],
])('the settings %j are refused by name', (env, word) => {
  expect(() => readSignOnSettings(env)).toThrow(word);
});
