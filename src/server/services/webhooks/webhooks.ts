import { randomBytes } from 'node:crypto';
import { v7 as uuid } from 'uuid';
import type { ParsedRequestOf } from '../../../domain/contract/route.ts';
import type { createWebhook as createRoute } from '../../../domain/contract/webhooks.ts';
import { Refusal } from '../../../domain/refusal.ts';
import type { Context } from '../context.ts';
import { ensureStandingJob } from '../jobs/jobs.ts';
import { parseHttpUrl } from '../outbound/send-request.ts';
import { SECRET_PREFIX, sendEvent } from './send-event.ts';
import {
  type Delivery,
  loadDeliveries,
  loadWebhooks,
  newDelivery,
  toDeliveryRecord,
  type Webhook,
} from './webhook-records.ts';

const DELIVERIES_LISTED = 50;

export async function createWebhook(
  context: Context,
  { project_id, url, events }: ParsedRequestOf<typeof createRoute>,
): Promise<{ id: string; secret: string }> {
  if (!parseHttpUrl(url))
    throw new Refusal(400, 'The address must start with http:// or https://, and hold no name or password.');
  const [id, secret, now] = [uuid(), SECRET_PREFIX + randomBytes(32).toString('base64'), context.now()];
  for (const kind of ['watch_calls', 'deliver_webhooks'] as const) await ensureStandingJob(context, kind);
  const body = { id, project_id, url, events, secret, created_at: now };
  await context.store.automation.put([
    { kind: 'webhook', id, project_id, parent_id: '', status: 'active', time: now, body },
  ]);
  return { id, secret };
}

export async function listWebhooks(context: Context, projectId: string): Promise<Omit<Webhook, 'secret'>[]> {
  return (await loadWebhooks(context, { project_id: projectId })).map(({ secret: _secret, ...shown }) => shown);
}

async function requireWebhook(context: Context, projectId: string, id: string): Promise<Webhook> {
  const [found] = await loadWebhooks(context, { project_id: projectId, ids: [id] });
  if (!found) throw new Refusal(404, `There is no webhook ${id} in this project.`);
  return found;
}

export async function deleteWebhook(context: Context, projectId: string, id: string): Promise<void> {
  await requireWebhook(context, projectId, id);
  await context.store.automation.remove({ kind: 'webhook', ids: [id] });
  await context.store.automation.remove({ kind: 'delivery', parent_id: id });
}

/** A test is tried once, and then stands in the log. */
export async function testWebhook(context: Context, projectId: string, id: string): Promise<Delivery> {
  const target = await requireWebhook(context, projectId, id);
  const test = newDelivery({ id: uuid(), type: 'test', queue_id: null, call_id: null, created_at: context.now() });
  const { isDelivered, outcome } = await sendEvent(target, test, { project_id: projectId }, context.shutdownSignal);
  const tried: Delivery = { ...test, attempts: 1, outcome, state: isDelivered ? 'delivered' : 'failed' };
  await context.store.automation.put([toDeliveryRecord(target, tried, context.now())]);
  return tried;
}

export async function listDeliveries(context: Context, projectId: string, id: string): Promise<Delivery[]> {
  await requireWebhook(context, projectId, id);
  return loadDeliveries(context, { parent_id: id }, { limit: DELIVERIES_LISTED, latestFirst: true });
}
