// This file identifies the caller, by an API key or the session cookie and by nothing else.
import type { Context as Exchange } from 'hono';
import { deleteCookie, getCookie, setCookie } from 'hono/cookie';
import type { User } from '../../domain/accounts/roles.ts';
import { LIFETIME_SECONDS } from '../services/accounts/secrets.ts';
import { findUserBySecret } from '../services/accounts/sessions.ts';
import type { Services } from '../services/context.ts';

const COOKIE = 'heddle_session';
const SIGN_ON_COOKIE = 'heddle_sign_on';
const SIGN_ON_SECONDS = 900;

/** Reads the key from the headers in which Weave's SDKs and OpenTelemetry exporters send it. */
export function readApiKey({ req }: Exchange): string | undefined {
  const [, scheme = '', value = ''] = /^(basic|bearer) +(\S+)$/i.exec(req.header('Authorization') ?? '') ?? [];
  if (scheme.toLowerCase() === 'basic')
    return Buffer.from(value, 'base64')
      .toString()
      .replace(/^[^:]*:/, '');
  return scheme ? value : req.header('wandb-api-key');
}

/** Returns the cookie or the key that the caller has sent, unchecked. */
export function readSecret(exchange: Exchange): string | undefined {
  return getCookie(exchange, COOKIE) ?? readApiKey(exchange);
}

export async function identify(services: Services, exchange: Exchange): Promise<User | undefined> {
  const key = readApiKey(exchange);
  const token = getCookie(exchange, COOKIE);
  // A proxy's own Basic log-in may be sent together with the cookie.
  const byKey = key === undefined ? undefined : await findUserBySecret(services, 'api_key', key);
  return byKey ?? (token === undefined ? undefined : findUserBySecret(services, 'session', token));
}

export interface SessionCookie {
  token: string | undefined;
  set(token: string): void;
  clear(): void;
  /** These keep and read what a single sign-on needs when the browser comes back from the provider. */
  setSignOn(value: string): void;
  takeSignOn(): string | undefined;
}

export function sessionCookie(exchange: Exchange): SessionCookie {
  const { req } = exchange;
  const secure = req.header('X-Forwarded-Proto') === 'https' || req.header('Origin')?.startsWith('https:');
  const options = { path: '/', httpOnly: true, sameSite: 'Strict', secure } as const;
  return {
    token: getCookie(exchange, COOKIE),
    set: (token) => setCookie(exchange, COOKIE, token, { ...options, maxAge: LIFETIME_SECONDS.session }),
    setSignOn: (value) => setCookie(exchange, SIGN_ON_COOKIE, value, { ...options, maxAge: SIGN_ON_SECONDS }),
    takeSignOn: () => deleteCookie(exchange, SIGN_ON_COOKIE, options),
    clear: () => void deleteCookie(exchange, COOKIE, options),
  };
}
