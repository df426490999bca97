import { mayWorkInQueue } from '../../../domain/accounts/roles.ts';
import { groupBy } from '../../../domain/group-by.ts';
import type { QueueKey } from '../../store/interfaces/queue-store.ts';
import type { Services } from '../context.ts';

/**
 * Releases the claims whose holders may no longer work in their queue, among those of one person or one queue. Call it
 * after any change that can take access away, or others would have to wait until the claims expired.
 */
export async function releaseClaimsWithoutAccess(
  services: Services,
  whose: { annotator_id: string } | QueueKey,
): Promise<void> {
  const { store } = services;
  const claims = await store.slots.readLiveClaims(whose, services.now());
  // Without accounts, the solo user may do everything.
  if (claims.length === 0 || !(await store.accounts.exist())) return;
  const accounts = await store.accounts.read([...new Set(claims.map((claim) => claim.annotator_id))]);
  for (const held of groupBy(claims, (claim) => `${claim.queue_id} ${claim.annotator_id}`).values()) {
    const [claim] = held;
    if (!claim) continue;
    const account = accounts.find(({ id }) => id === claim.annotator_id);
    const queue = await store.queues.read(claim);
    if (account?.active && queue && mayWorkInQueue(account, queue)) continue;
    await store.work.release(
      claim,
      held.map(({ item_id }) => item_id),
      claim.annotator_id,
    );
  }
}
