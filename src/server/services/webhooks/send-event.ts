// Sends one event, signed as the Standard Webhooks specification says.
import { createHmac } from 'node:crypto';
import { stringifyJson } from '../../../domain/json/json-text.ts';
import type { JsonObject } from '../../../domain/json/json.ts';
import { OutboundError, sendRequest } from '../outbound/send-request.ts';
import type { Delivery, Webhook } from './webhook-records.ts';

export const SECRET_PREFIX = 'whsec_';
const TIMEOUT_MS = 15_000;
const MAX_REPLY_BYTES = 1024 * 1024;

export interface SendResult {
  isDelivered: boolean;
  outcome: string;
  retryAfterMs: number;
}

export async function sendEvent(
  { url, secret }: Webhook,
  { id, type, created_at }: Delivery,
  data: JsonObject,
  signal: AbortSignal | undefined,
): Promise<SendResult> {
  const body = stringifyJson({ type, timestamp: created_at, data });
  const timestamp = String(Math.floor(Date.now() / 1000));
  const key = Buffer.from(secret.slice(SECRET_PREFIX.length), 'base64');
  const signature = createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64');
  const headers = { 'webhook-id': id, 'webhook-timestamp': timestamp, 'webhook-signature': `v1,${signature}` };
  try {
    const { status, retryAfterMs } = await sendRequest({
      url,
      headers,
      body,
      timeoutMs: TIMEOUT_MS,
      maxBytes: MAX_REPLY_BYTES,
      tries: 1,
      signal,
    });
    return { isDelivered: status >= 200 && status < 300, outcome: `It answered ${status}.`, retryAfterMs };
  } catch (error) {
    if (error instanceof OutboundError) return { isDelivered: false, outcome: error.message, retryAfterMs: 0 };
    throw error;
  }
}
