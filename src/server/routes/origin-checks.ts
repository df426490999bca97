import type { HonoRequest } from 'hono';
import { isLoopback } from '../../domain/loopback.ts';
import { Refusal } from '../../domain/refusal.ts';

type RequestWithHeaders = Pick<HonoRequest, 'header' | 'url'>;

const FORWARDING = /^(?:forwarded|via|x-real-ip|x-forwarded-.*)$/;

function readHost(request: RequestWithHeaders): string {
  return request.header('Host') ?? new URL(request.url).host;
}

/** No other site's page may act with a visitor's cookie, or as the solo user. */
export function requireOwnOrigin(request: RequestWithHeaders): void {
  const origin = request.header('Origin');
  if (origin === undefined || origin.toLowerCase().replace(/^https?:\/\//, '') === readHost(request).toLowerCase())
    return;
  throw new Refusal(403, `Heddle answers only its own pages, and the Origin "${origin}" is not one.`);
}

/**
 * Without accounts, whoever reaches the server acts as the solo user. So the server refuses proxies, and other host
 * names that point at this machine.
 */
export function requireLocal(request: RequestWithHeaders): void {
  const refuse = (sign: string): Refusal =>
    new Refusal(403, `Until it has an account, Heddle serves this machine only, and ${sign}.`);
  const host = readHost(request);
  if (!isLoopback(host.replace(/:\d+$/, ''))) throw refuse(`the Host "${host}" is not it`);
  const forwarded = Object.keys(request.header()).find((name) => FORWARDING.test(name));
  if (forwarded) throw refuse(`the header ${forwarded} shows a proxy`);
}
