import * as routes from '../../../domain/contract/webhooks.ts';
import {
  createWebhook,
  deleteWebhook,
  listDeliveries,
  listWebhooks,
  testWebhook,
} from '../../services/webhooks/webhooks.ts';
import { type Endpoint, implement } from '../endpoint.ts';

export const webhookEndpoints: Endpoint[] = [
  implement(routes.createWebhook, createWebhook),
  implement(routes.listWebhooks, async (context, { project_id }) => ({
    webhooks: await listWebhooks(context, project_id),
  })),
  implement(routes.deleteWebhook, (context, { project_id, webhook_id }) =>
    deleteWebhook(context, project_id, webhook_id).then(() => ({})),
  ),
  implement(routes.testWebhook, (context, { project_id, webhook_id }) => testWebhook(context, project_id, webhook_id)),
  implement(routes.listDeliveries, async (context, { project_id, webhook_id }) => ({
    deliveries: await listDeliveries(context, project_id, webhook_id),
  })),
];
