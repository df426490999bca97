import { createHash, randomBytes } from 'node:crypto';
import { v7 as uuid } from 'uuid';
import { secondsAfter } from '../../../domain/time.ts';
import type { Credential } from '../../store/interfaces/account-store.ts';
import type { Services } from '../context.ts';

const DAY = 24 * 3600;

export const LIFETIME_SECONDS = { session: 30 * DAY, invitation: 7 * DAY, reset: 2 * DAY, setup: 2 * DAY } as const;

/** A secret has 160 random bits, so a fast hash is enough to hide it. */
export function hashSecret(secret: string): string {
  return createHash('sha256').update(secret).digest('hex');
}

export async function issueSecret(
  services: Services,
  about: { kind: Exclude<Credential['kind'], 'identity'>; user_id: string } & Partial<
    Pick<Credential, 'label' | 'project_id' | 'role' | 'adopt'>
  >,
): Promise<Credential & { secret: string }> {
  // W&B's tools expect a key of forty hexadecimal digits.
  const secret = randomBytes(20).toString('hex');
  const now = services.now();
  const credential: Credential = {
    label: '',
    project_id: null,
    role: null,
    adopt: false,
    ...about,
    hash: hashSecret(secret),
    id: uuid(),
    created_at: now,
    expires_at: about.kind === 'api_key' ? null : secondsAfter(now, LIFETIME_SECONDS[about.kind]),
  };
  await services.store.credentials.add(credential);
  return { ...credential, secret };
}

export async function findSecret(services: Services, secret: string): Promise<Credential | undefined> {
  return (await services.store.credentials.find({ hash: hashSecret(secret) }, services.now()))[0];
}

/** Returns whether the secret was revoked by this call, and not by an earlier one. */
export async function revokeSecret({ store }: Services, kind: Credential['kind'], secret: string): Promise<boolean> {
  return (await store.credentials.remove({ kind, hash: hashSecret(secret) })) > 0;
}
