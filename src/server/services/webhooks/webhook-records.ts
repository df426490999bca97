import { z } from 'zod';
import { delivery, webhook } from '../../../domain/contract/webhooks.ts';
import type { AutomationFilter, AutomationRecord } from '../../store/interfaces/automation-store.ts';
import type { Services } from '../context.ts';

const storedWebhook = webhook.extend({ project_id: z.string(), secret: z.string() });
export type Webhook = z.infer<typeof storedWebhook>;

/** It holds ids alone. The answers are read when it is sent, so an erasure leaves nothing behind here. */
const storedDelivery = delivery.extend({ queue_id: z.string().nullable(), call_id: z.string().nullable() });
export type Delivery = z.infer<typeof storedDelivery>;

export async function loadWebhooks({ store }: Services, filter: Omit<AutomationFilter, 'kind'>): Promise<Webhook[]> {
  return (await store.automation.list({ ...filter, kind: 'webhook' })).map(({ body }) => storedWebhook.parse(body));
}

export async function loadDeliveries(
  { store }: Services,
  filter: Omit<AutomationFilter, 'kind'>,
  page?: { limit: number; latestFirst?: boolean },
): Promise<Delivery[]> {
  return (await store.automation.list({ ...filter, kind: 'delivery' }, page)).map(({ body }) =>
    storedDelivery.parse(body),
  );
}

export function newDelivery(given: Pick<Delivery, 'id' | 'type' | 'queue_id' | 'call_id' | 'created_at'>): Delivery {
  return { ...given, state: 'pending', attempts: 0, outcome: null };
}

/** `time` is that of the next attempt while the delivery is pending, and afterwards that of the last. */
export function toDeliveryRecord({ id, project_id }: Webhook, body: Delivery, time: string): AutomationRecord {
  return { kind: 'delivery', id: body.id, project_id, parent_id: id, status: body.state, time, body };
}
