import { Refusal } from '../../../domain/refusal.ts';
import type { Context, Services } from '../context.ts';
import { requireAccount } from './accounts.ts';
import { issueSecret } from './secrets.ts';

function resolveKeyOwner({ user }: Context, userId: string | null | undefined): string {
  if (userId == null || userId === user.id || user.admin) return userId ?? user.id;
  throw new Refusal(403, "Only an admin can see or revoke another's keys.");
}

export async function listKeys(
  context: Context,
  userId: string | null | undefined,
): Promise<{ id: string; label: string; created_at: string }[]> {
  const keys = await context.store.credentials.find(
    { kind: 'api_key', user_id: resolveKeyOwner(context, userId) },
    context.now(),
  );
  return keys.map(({ id, label, created_at }) => ({ id, label, created_at }));
}

export async function createKey(
  services: Services,
  userId: string,
  label: string,
): Promise<{ id: string; key: string }> {
  await requireAccount(services, userId);
  const { id, secret } = await issueSecret(services, { kind: 'api_key', user_id: userId, label });
  return { id, key: secret };
}

export async function revokeKey(context: Context, id: string, userId: string | null | undefined): Promise<void> {
  const removed = await context.store.credentials.remove({
    kind: 'api_key',
    id,
    user_id: resolveKeyOwner(context, userId),
  });
  if (removed === 0) throw new Refusal(404, `There is no key ${id}.`);
}
