// Each answer has one id on the other server, which follows from its item, author and question. So a push finds its own
// earlier copies there without keeping any record, and touches no other row.
import { setTimeout as sleep } from 'node:timers/promises';
import { v5 as derivedUuid } from 'uuid';
import { z } from 'zod';
import { jsonObject } from '../../../domain/common-schemas.ts';
import { ANSWER_PREFIX } from '../../../domain/feedback/feedback.ts';
import { groupBy } from '../../../domain/group-by.ts';
import { type Json, sameJson } from '../../../domain/json/json.ts';
import type { Expression, Query } from '../../../domain/query/expression.ts';
import { callRef, nameInRef, objectRef } from '../../../domain/refs.ts';
import { splitIntoChunks } from '../../store/chunks.ts';
import type { QueueKey } from '../../store/interfaces/queue-store.ts';
import type { Context } from '../context.ts';
import { type ItemDetail, loadItemDetails } from '../items/item-details.ts';
import { isPassingStatus, OutboundError } from '../outbound/send-request.ts';
import { getActiveQueue } from '../queues/queues.ts';
import { resolveScorers } from '../queues/scorers.ts';
import { loadRubrics } from '../rubrics/history.ts';
import { WeaveClient, WeaveError } from './weave-client.ts';

const ITEMS_PER_STEP = 25;
const IDS_PER_REQUEST = 100;
const ATTEMPTS = 3;

const feedbackRows = z.object({ result: z.array(z.object({ id: z.string(), payload: jsonObject })) });

export interface PushCounts {
  added: number;
  replaced: number;
  withdrawn: number;
  unchanged: number;
  /** Answers whose call the other server does not have. */
  without_call: number;
}

/** A place that an answer has or may once have had there. Without a value, it must be empty. */
interface Place {
  id: string;
  callId: string;
  creator: string;
  scorerRef: string;
  value: Json | undefined;
}

export async function pushAnswers(
  context: Context,
  client: WeaveClient,
  key: QueueKey,
  onProgress: (counts: PushCounts) => void,
): Promise<PushCounts> {
  const queue = await getActiveQueue(context, key);
  const scorers = await resolveScorers(context, queue.project_id, queue);
  const currentIds = scorers.map(({ object_id }) => object_id);
  const formerRefs = (await loadRubrics(context, queue)).flatMap((rubric) => rubric.scorers.map(({ ref }) => ref));
  const refs = [
    ...queue.scorer_refs,
    ...new Map(
      formerRefs.filter((ref) => !currentIds.includes(nameInRef(ref))).map((ref) => [nameInRef(ref), ref]),
    ).values(),
  ];
  const counts: PushCounts = { added: 0, replaced: 0, withdrawn: 0, unchanged: 0, without_call: 0 };
  const publish = createPublisher(context, client, queue.project_id);
  for await (const items of context.store.items.streamWorked(key)) {
    for (const some of splitIntoChunks(items, ITEMS_PER_STEP)) {
      const places = (await loadItemDetails(context, queue, some)).flatMap((detail) => listPlaces(detail, refs));
      for (const step of splitIntoChunks(places, IDS_PER_REQUEST))
        await pushWithRetries(client, queue.project_id, step, publish, counts);
      onProgress(counts);
    }
  }
  return counts;
}

function listPlaces({ item, work }: ItemDetail, scorerRefs: string[]): Place[] {
  return work.flatMap(({ annotator, counted, answers }) =>
    scorerRefs.map((scorerRef) => ({
      id: derivedUuid(JSON.stringify(['push', item.id, annotator.id, nameInRef(scorerRef)]), derivedUuid.URL),
      callId: item.call_id,
      creator: annotator.name,
      scorerRef,
      value: counted && item.deleted_at === null ? answers[scorerRef] : undefined,
    })),
  );
}

type Publish = (scorerRef: string) => Promise<string>;

/** Returns a function that gives a scorer's ref on the other server, and publishes it there when it is first needed. */
function createPublisher(context: Context, client: WeaveClient, project_id: string): Publish {
  const published = new Map<string, string>();
  return async (scorerRef) => {
    const known = published.get(scorerRef);
    if (known) return known;
    const [scorer] = await resolveScorers(context, project_id, { scorer_refs: [scorerRef], optional_scorer_refs: [] });
    const obj = {
      project_id,
      object_id: nameInRef(scorerRef),
      val: scorer?.spec,
      builtin_object_class: 'AnnotationSpec',
    };
    const { digest } = await client.post('/obj/create', { obj }, z.object({ digest: z.string() }));
    const ref = objectRef(project_id, obj.object_id, digest);
    published.set(scorerRef, ref);
    return ref;
  };
}

/** Weave stores a repeated id twice, so after a failure the step looks again at what is there. */
async function pushWithRetries(
  client: WeaveClient,
  projectId: string,
  places: Place[],
  publish: Publish,
  counts: PushCounts,
): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    try {
      for (const outcome of await pushPlaces(client, projectId, places, publish)) counts[outcome]++;
      return;
    } catch (error) {
      const isPassing =
        error instanceof OutboundError || (error instanceof WeaveError && isPassingStatus(error.status));
      if (!isPassing || attempt === ATTEMPTS) throw error;
      await sleep(Math.max(1000 * attempt, error instanceof WeaveError ? error.retryAfterMs : 0));
    }
  }
}

/** Weave's purge takes only `$eq` and `$or`. */
function queryByAnyId(places: Place[]): Query {
  return { $expr: { $or: places.map(({ id }): Expression => ({ $eq: [{ $getField: 'id' }, { $literal: id }] })) } };
}

async function pushPlaces(
  client: WeaveClient,
  project_id: string,
  places: Place[],
  publish: Publish,
): Promise<(keyof PushCounts)[]> {
  const { result } = await client.post('/feedback/query', { project_id, query: queryByAnyId(places) }, feedbackRows);
  const copies = groupBy(result, ({ id }) => id);
  const isRight = ({ id, value }: Place): boolean => {
    const [copy, second] = copies.get(id) ?? [];
    return !second && sameJson(copy?.payload.value, value);
  };
  const wrong = places.filter((place) => !isRight(place));
  const callIds = [...new Set(wrong.map(({ callId }) => callId))];
  const known =
    callIds.length > 0 ? await client.queryCalls({ project_id, filter: { call_ids: callIds }, columns: ['id'] }) : [];
  const writes = wrong.filter(({ value, callId }) => value !== undefined && known.some(({ id }) => id === callId));
  const batch = [];
  for (const { id, callId, creator, scorerRef, value } of writes) {
    const about = { project_id, weave_ref: callRef(project_id, callId), annotation_ref: await publish(scorerRef) };
    batch.push({ ...about, id, creator, feedback_type: ANSWER_PREFIX + nameInRef(scorerRef), payload: { value } });
  }
  const stale = wrong.filter(({ id }) => copies.has(id));
  if (stale.length > 0) await client.send('/feedback/purge', { project_id, query: queryByAnyId(stale) });
  if (batch.length > 0) await client.send('/feedback/batch/create', { batch }, 1);
  return places.flatMap((place): (keyof PushCounts)[] => {
    if (place.value === undefined) return copies.has(place.id) ? ['withdrawn'] : [];
    if (isRight(place)) return ['unchanged'];
    return [!writes.includes(place) ? 'without_call' : copies.has(place.id) ? 'replaced' : 'added'];
  });
}
