import { setTimeout as sleep } from 'node:timers/promises';
import { secondsAfter } from '../../../domain/time.ts';
import type { AutomationRecord } from '../../store/interfaces/automation-store.ts';
import type { Context } from '../context.ts';
import { createRest } from '../jobs/give-way.ts';
import type { RunningJob } from '../jobs/running-job.ts';
import { loadEventData } from './event-data.ts';
import { sendEvent, type SendResult } from './send-event.ts';
import { type Delivery, loadDeliveries, loadWebhooks, toDeliveryRecord, type Webhook } from './webhook-records.ts';

const PAUSE_MS = 1000;
const DELIVERIES_PER_TURN = 50;
/** The waits after each failed attempt, in seconds. They add up to about two days. */
const RETRY_SECONDS = [5, 30, 120, 600, 1800, 3600, 3 * 3600, 8 * 3600, 12 * 3600, 24 * 3600];
const LOG_SECONDS = 7 * 24 * 3600;
const TIDY_MS = 3_600_000;

/** Each webhook is served by itself, so one whose receiver hangs delays no other. */
export async function deliverWebhooks({ context, signal }: RunningJob): Promise<void> {
  const turns = new Map<string, Promise<unknown>>();
  let tidiedAt = 0;
  try {
    for (;;) {
      for (const target of await loadWebhooks(context, {})) {
        if (turns.has(target.id)) continue;
        const turn = deliverDue(context, target, signal).catch((error: unknown) => {
          if (!signal.aborted) context.log.warn({ err: error, webhook: target.id }, 'deliveries failed');
        });
        turns.set(
          target.id,
          turn.finally(() => turns.delete(target.id)),
        );
      }
      if (Date.now() - tidiedAt > TIDY_MS) {
        await context.store.automation.remove({ kind: 'delivery', before: secondsAfter(context.now(), -LOG_SECONDS) });
        tidiedAt = Date.now();
      }
      await sleep(PAUSE_MS, undefined, { signal });
    }
  } finally {
    await Promise.all(turns.values());
  }
}

/** It stops at the first failure, and rests as long as the receiver asks, so that one which is down is not flooded. */
async function deliverDue(context: Context, target: Webhook, signal: AbortSignal): Promise<void> {
  const rest = createRest(signal);
  for (;;) {
    const due = await loadDeliveries(
      context,
      { parent_id: target.id, status: 'pending', before: context.now() },
      { limit: DELIVERIES_PER_TURN },
    );
    const getData = await loadEventData(context, target.project_id, due);
    const records: AutomationRecord[] = [];
    let failure: SendResult | undefined;
    for (const delivery of due) {
      const data = getData(delivery);
      const result = data && (await sendEvent(target, delivery, data, signal));
      records.push(recordAttempt(target, delivery, result, context.now()));
      if (result?.isDelivered === false) {
        failure = result;
        break;
      }
    }
    if (records.length > 0) await context.store.automation.put(records);
    if (failure) return sleep(Math.min(failure.retryAfterMs, TIDY_MS), undefined, { signal });
    if (due.length < DELIVERIES_PER_TURN) return;
    await rest();
  }
}

/** Without a result, there was nothing left to send. */
function recordAttempt(
  target: Webhook,
  delivery: Delivery,
  result: SendResult | undefined,
  now: string,
): AutomationRecord {
  if (!result)
    return toDeliveryRecord(target, { ...delivery, state: 'failed', outcome: 'Its item or queue was removed.' }, now);
  const tried = { ...delivery, attempts: delivery.attempts + 1, outcome: result.outcome };
  const wait = RETRY_SECONDS[delivery.attempts];
  if (result.isDelivered || wait === undefined)
    return toDeliveryRecord(target, { ...tried, state: result.isDelivered ? 'delivered' : 'failed' }, now);
  return toDeliveryRecord(target, tried, secondsAfter(now, wait));
}
