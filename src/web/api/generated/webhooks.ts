// Written by `npm run generate` from src/domain/contract. Do not edit.
import {
  createWebhook,
  deleteWebhook,
  listDeliveries,
  listWebhooks,
  testWebhook,
} from '../../../domain/contract/webhooks.ts';
import { type RequestOf } from '../../../domain/contract/route.ts';
import { type Mutation, type Query, type QueryOptions, useRouteMutation, useRouteQuery } from '../route-hooks.ts';

/** Send a project's events to an address. The secret that signs them is shown only this once. */
export function useCreateWebhook(): Mutation<typeof createWebhook> {
  return useRouteMutation(createWebhook);
}

/** Delete a webhook, with its log and whatever it has yet to deliver. */
export function useDeleteWebhook(): Mutation<typeof deleteWebhook> {
  return useRouteMutation(deleteWebhook);
}

/** List a webhook's latest deliveries. */
export function useDeliveries(
  request: RequestOf<typeof listDeliveries>,
  options?: QueryOptions,
): Query<typeof listDeliveries> {
  return useRouteQuery(listDeliveries, request, options);
}

/** List a project's webhooks. */
export function useWebhooks(
  request: RequestOf<typeof listWebhooks>,
  options?: QueryOptions,
): Query<typeof listWebhooks> {
  return useRouteQuery(listWebhooks, request, options);
}

/** Send one event of the type test now, and say what came of it. */
export function useTestWebhook(): Mutation<typeof testWebhook> {
  return useRouteMutation(testWebhook);
}
