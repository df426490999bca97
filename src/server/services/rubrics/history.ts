import type { ResponseOf } from '../../../domain/contract/route.ts';
import type { readRubricHistory as historyRoute } from '../../../domain/contract/rubric.ts';
import { type Queue, toQueueKey } from '../../../domain/queues/queue.ts';
import { listCarriedRubrics, type Rubric } from '../../../domain/rubrics/rubric.ts';
import type { RubricChange } from '../../store/interfaces/queue-store.ts';
import type { Store } from '../../store/store.ts';
import { loadPeople } from '../accounts/people.ts';
import type { Services } from '../context.ts';
import { resolveScorers } from '../queues/scorers.ts';

const HISTORIES_KEPT = 200;

type AuthoredRubric = Rubric & { changed_at: string; changed_by: string };

/** A history only grows, so the changes up to a version never go stale. */
const knownChanges = new WeakMap<Store, Map<string, RubricChange[]>>();

async function loadChanges({ store }: Services, queue: Queue): Promise<RubricChange[]> {
  if (queue.rubric_version === 1) return [];
  const known = knownChanges.get(store) ?? new Map<string, RubricChange[]>();
  // The sample queue's id is used again after its project has been erased.
  const key = `${queue.id} ${queue.created_at} ${queue.rubric_version}`;
  const changes = known.get(key) ?? (await store.queues.readRubricChanges(toQueueKey(queue)));
  if (known.size >= HISTORIES_KEPT) known.clear();
  knownChanges.set(store, known.set(key, changes));
  return changes.filter(({ version }) => version <= queue.rubric_version);
}

/** Returns every version up to the one that `queue` has, the oldest first. */
export async function loadRubrics(services: Services, queue: Queue): Promise<AuthoredRubric[]> {
  const changes = await loadChanges(services, queue);
  const uncarried = { carry: {}, ask_finished: false };
  const first: AuthoredRubric = {
    version: 1,
    source: 'created',
    changed_at: queue.created_at,
    changed_by: queue.created_by,
    scorers: await resolveScorers(services, queue.project_id, changes[0]?.before ?? queue),
    ...uncarried,
  };
  const later = changes.map(async ({ version, changed_at, changed_by, after, carrying }): Promise<AuthoredRubric> => ({
    version,
    source: carrying ? 'rubric' : 'settings',
    changed_at,
    changed_by,
    scorers: await resolveScorers(services, queue.project_id, after),
    ...(carrying ?? uncarried),
  }));
  return [first, ...(await Promise.all(later))];
}

/** Returns the versions through which the queue's answers are read, or undefined if they are read as they are stored. */
export async function loadCarriedRubrics(services: Services, queue: Queue): Promise<Rubric[] | undefined> {
  if (queue.rubric_version === 1) return undefined;
  const rubrics = listCarriedRubrics(await loadRubrics(services, queue));
  return rubrics.some(({ source }) => source === 'rubric') ? rubrics : undefined;
}

export async function readRubricHistory(services: Services, queue: Queue): Promise<ResponseOf<typeof historyRoute>> {
  const [versions, changes] = await Promise.all([
    loadRubrics(services, queue),
    services.store.queues.readGuidelinesChanges(toQueueKey(queue)),
  ]);
  const guidelines = [
    {
      changed_at: queue.created_at,
      changed_by: queue.created_by,
      description: changes[0]?.before ?? queue.description,
    },
    ...changes.map(({ changed_at, changed_by, after }) => ({ changed_at, changed_by, description: after })),
  ];
  const getPerson = await loadPeople(
    services,
    [...versions, ...guidelines].map(({ changed_by }) => changed_by),
  );
  return {
    versions: versions.map((one) => ({ ...one, changed_by: getPerson(one.changed_by) })),
    guidelines: guidelines.map((one) => ({ ...one, changed_by: getPerson(one.changed_by) })),
  };
}
