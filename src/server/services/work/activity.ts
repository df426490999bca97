import type { readActivity as activityRoute } from '../../../domain/contract/activity.ts';
import type { ResponseOf } from '../../../domain/contract/route.ts';
import { PACE_WINDOW_SECONDS, completionsPerHour } from '../../../domain/queues/pace.ts';
import { secondsAfter } from '../../../domain/time.ts';
import type { QueueKey } from '../../store/interfaces/queue-store.ts';
import type { Context } from '../context.ts';
import { loadPeople } from '../accounts/people.ts';
import { getActiveQueue } from '../queues/queues.ts';

export async function readActivity(context: Context, key: QueueKey): Promise<ResponseOf<typeof activityRoute>> {
  await getActiveQueue(context, key);
  const now = context.now();
  const since = secondsAfter(now, -PACE_WINDOW_SECONDS);
  const { claims, answers_wanted: wanted, recent } = await context.store.work.readActivity(key, since, now);
  const getPerson = await loadPeople(
    context,
    claims.map((claim) => claim.annotator_id),
  );
  const pace = completionsPerHour(recent, now);
  return {
    claims: claims.map(({ annotator_id: id, ...claim }) => ({ ...claim, annotator: getPerson(id) })),
    answers_wanted: wanted,
    per_hour: pace,
    seconds_left: pace === null ? null : Math.round((wanted / pace) * 3600),
  };
}
