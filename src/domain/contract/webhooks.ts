import { z } from 'zod';
import { count, emptyObject, inProject, time } from '../common-schemas.ts';
import { defineRoute } from './route.ts';

export const webhookEvent = z.enum(['item.done', 'queue.done']);

export const webhook = z.object({ id: z.string(), url: z.string(), events: z.array(webhookEvent), created_at: time });

export const delivery = z.object({
  id: z.string().describe('Its webhook-id header'),
  type: z.enum([...webhookEvent.options, 'test']),
  state: z.enum(['pending', 'delivered', 'failed']),
  attempts: count,
  outcome: z.string().nullable().describe('What came of the last attempt'),
  created_at: time,
});

const ofWebhook = inProject.extend({ webhook_id: z.string() });

export const createWebhook = defineRoute({
  method: 'POST',
  path: '/webhooks',
  summary: "Send a project's events to an address. The secret that signs them is shown only this once",
  access: 'admin',
  request: inProject.extend({
    url: z.string().max(2000),
    events: z.array(webhookEvent).min(1).default(webhookEvent.options),
  }),
  response: z.object({ id: z.string(), secret: z.string() }),
  hook: { name: 'useCreateWebhook', writes: ['webhooks'] },
});

export const listWebhooks = defineRoute({
  method: 'GET',
  path: '/webhooks',
  summary: "List a project's webhooks",
  access: 'admin',
  request: inProject,
  response: z.object({ webhooks: z.array(webhook) }),
  hook: { name: 'useWebhooks', reads: ['webhooks'] },
});

export const deleteWebhook = defineRoute({
  method: 'DELETE',
  path: '/webhooks/{webhook_id}',
  summary: 'Delete a webhook, with its log and whatever it has yet to deliver',
  access: 'admin',
  request: ofWebhook,
  response: emptyObject,
  hook: { name: 'useDeleteWebhook', writes: ['webhooks'] },
});

export const testWebhook = defineRoute({
  method: 'POST',
  path: '/webhooks/{webhook_id}/test',
  summary: 'Send one event of the type test now, and say what came of it',
  access: 'admin',
  request: ofWebhook,
  response: delivery,
  hook: { name: 'useTestWebhook', writes: ['webhooks'] },
});

export const listDeliveries = defineRoute({
  method: 'GET',
  path: '/webhooks/{webhook_id}/deliveries',
  summary: "List a webhook's latest deliveries",
  access: 'admin',
  request: ofWebhook,
  response: z.object({ deliveries: z.array(delivery) }),
  hook: { name: 'useDeliveries', reads: ['webhooks'] },
});
