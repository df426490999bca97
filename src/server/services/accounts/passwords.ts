import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';

/**
 * This is one of the settings that OWASP rates as equal, and it takes 32 MiB. Each hash records its own settings, so
 * these can be raised.
 */
const COST = { N: 2 ** 15, r: 8, p: 3 };

function deriveKey(password: string, salt: string, cost: typeof COST): Promise<Buffer> {
  return new Promise((resolve, reject) =>
    scrypt(password.normalize('NFKC'), salt, 32, { ...cost, maxmem: 256 * cost.N * cost.r }, (error, key) =>
      error ? reject(error) : resolve(key),
    ),
  );
}

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16).toString('base64url');
  return ['scrypt', COST.N, COST.r, COST.p, salt, (await deriveKey(password, salt, COST)).toString('base64url')].join(
    '$',
  );
}

/** The check takes just as long without a hash, so that its duration does not reveal which names exist. */
export async function verifyPassword(password: string, hash: string | null | undefined): Promise<boolean> {
  const [, N = COST.N, r = COST.r, p = COST.p, salt = '', expected] = hash?.split('$') ?? [];
  const key = await deriveKey(password, salt, { N: Number(N), r: Number(r), p: Number(p) });
  return expected !== undefined && timingSafeEqual(key, Buffer.from(expected, 'base64url'));
}
