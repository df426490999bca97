import { setTimeout as sleep } from 'node:timers/promises';
import { groupBy } from '../../../domain/group-by.ts';
import { applyRules } from '../rules/apply-rules.ts';
import { queueWebhookEvents } from '../webhooks/queue-events.ts';
import { createRest } from './give-way.ts';
import type { RunningJob } from './running-job.ts';

const PAUSE_MS = 1000;
const CHANGES_PER_PASS = 200;

/** Shows every logged change to the rules and the webhooks, and then removes it. */
export async function watchCalls({ context, signal }: RunningJob): Promise<void> {
  const rest = createRest(signal);
  for (;;) {
    const changes = await context.store.callChanges.list(CHANGES_PER_PASS);
    for (const [projectId, ofProject] of groupBy(changes, ({ project_id }) => project_id)) {
      await applyRules(context, projectId, ofProject, rest);
      await queueWebhookEvents(context, projectId, ofProject);
    }
    if (changes.length > 0) await context.store.callChanges.remove(changes.map(({ id }) => id));
    await (changes.length < CHANGES_PER_PASS ? sleep(PAUSE_MS, undefined, { signal }) : rest());
  }
}
