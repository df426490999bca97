// The queues of a pinned store, with each kind of work in them.
import { type Client, PROJECT, type SeededQueue } from '../../src/server/testing/client.ts';
import { ref } from './seed-content.ts';

export type Person = 'admin' | 'manager' | 'annotator-1' | 'annotator-2';
export type Clients = Record<Person, Client>;

const YEAR_SECONDS = 365 * 24 * 3600;
const AGREED = { good: true, better: 'A', fixed: 'Corrected.' };

/** The items are, in order: ruled, done with an extra, requeued, skipped, removed, claimed, and open. */
async function seedReview(people: Clients, submit: Submit): Promise<SeededQueue> {
  const { manager } = people;
  const queue = await manager.seedQueue({
    calls: Array.from({ length: 7 }, (_, at) => ({
      id: `review-${at + 1}`,
      inputs: { question: `Question ${at + 1}`, response_a: `A${at + 1}`, response_b: `B${at + 1}` },
      output: `Answer ${at + 1}`,
    })),
    scorers: {
      good: { type: 'boolean' },
      better: { type: 'string', enum: ['A', 'B', 'Tie'] },
      fixed: { type: 'string', 'x-corrects': 'output' },
      stars: { type: 'integer', minimum: 0, maximum: 5 },
      flaws: { type: 'array', items: { enum: ['Long', 'Rude'] }, uniqueItems: true },
    },
    optional: ['stars', 'flaws'],
    description: 'Read **all** of it.',
    annotators_per_item: 2,
    claim_timeout_seconds: YEAR_SECONDS,
  });
  const [ruled, done, requeued, skipped, removed] = queue.itemIds;
  await submit('annotator-1', queue, ruled, AGREED, { note: 'Before the revision', duration_ms: 900 });
  await submit(
    'annotator-1',
    queue,
    ruled,
    { ...AGREED, good: false, stars: 0 },
    { note: '=Revised', duration_ms: 100 },
  );
  await submit('annotator-2', queue, ruled, { ...AGREED, better: 'B', stars: 4, flaws: ['Long', 'Rude'] });
  for (const person of ['annotator-1', 'annotator-2', 'manager'] as const) await submit(person, queue, done, AGREED);
  await submit('annotator-1', queue, requeued, AGREED);
  await manager.post(`${queue.path}/items/requeue`, { item_ids: [requeued] });
  await submit('annotator-2', queue, requeued, { ...AGREED, flaws: [] });
  for (const person of ['annotator-1', 'annotator-2'] as const)
    await submit(person, queue, skipped, {}, { annotation_state: 'skipped', note: 'Unclear' });
  await submit('annotator-2', queue, removed, AGREED);
  await manager.post(`${queue.path}/items/remove`, { item_ids: [removed] });
  await people['annotator-2'].post(`${queue.path}/claims`, { count: 1 });
  for (const good of [true, false]) {
    const values = { [queue.refs.good]: good, [queue.refs.better]: 'B' };
    await manager.put(`${queue.path}/items/${ruled}/rulings`, { values });
  }
  for (const [at, id] of queue.callIds.slice(0, 3).entries()) {
    const judge = {
      feedback_type: 'wandb.runnable.judge',
      runnable_ref: ref('op/judge:abc'),
      call_ref: ref('call/root'),
    };
    await manager.post('/feedback/create', { ...judge, weave_ref: ref(`call/${id}`), payload: { output: at > 0 } });
  }
  return queue;
}

/** Its scorer was changed, an answer to the former one came late, and labels were imported. */
async function seedImported({ manager }: Clients, submit: Submit): Promise<SeededQueue> {
  const settings = { name: 'Imported', annotators_per_item: 2, blind: false, show_trace: true };
  const queue = await manager.seedQueue({ ...settings, calls: 1, scorers: { tone: { enum: ['Warm', 'Cold'] } } });
  const tone = await manager.createScorer('tone', { enum: ['Warm', 'Cold', 'Rude'] });
  await manager.put(queue.path, { scorer_refs: [tone] });
  await submit('annotator-1', queue, queue.itemIds[0], { tone: 'Warm' });
  const labels = {
    queue_id: queue.id,
    answers: ['rater-1', 'rater-2'].map((name) => ({ column: name, scorer: 'tone', annotator: name })),
    judges: [{ column: 'model', name: 'model' }],
  };
  const query = new URLSearchParams({ project_id: PROJECT, file_name: 'labels.csv', labels: JSON.stringify(labels) });
  const body = 'prompt,reply,rater-1,rater-2,model\nHi,Hello,Warm,Warm,Warm\nBye,Go away,Rude,Cold,Rude\n';
  const response = await manager.fetch(`/calls/import?${query}`, { method: 'POST', body });
  if (!response.ok) throw new Error(await response.text());
  return queue;
}

type Submit = (
  person: Person,
  queue: SeededQueue,
  itemId: string,
  answers: Record<string, unknown>,
  more?: object,
) => Promise<void>;

export interface StoredSubmission {
  person: Person;
  queue: SeededQueue;
  itemId: string;
  answers: Record<string, unknown>;
  more: object;
  counted: boolean;
}

export async function seedQueues(people: Clients) {
  const { manager } = people;
  const submissions: StoredSubmission[] = [];
  const submit: Submit = async (person, { id, path, refs }, itemId, answers, given) => {
    const queue = { id, path, refs, callIds: [], itemIds: [] };
    const more = { ...given, submission_id: `submission-${submissions.length + 1}` };
    const { counted } = await people[person].complete(queue, itemId, answers, more);
    submissions.push({ person, queue, itemId, answers, more, counted });
  };
  const review = await seedReview(people, submit);
  const imported = await seedImported(people, submit);

  const deleted = await manager.seedQueue({ name: 'Deleted', calls: 1 });
  await people['annotator-1'].complete(deleted, deleted.itemIds[0], { good: true });
  await manager.delete(deleted.path);

  // Only this queue's settings and answers are compared, since its progress wrongly counted the deleted call.
  const withDeletedCall = await manager.seedQueue({ name: 'With a deleted call', calls: 1 });
  await people['annotator-1'].complete(withDeletedCall, withDeletedCall.itemIds[0], { good: false });
  await manager.post('/calls/delete', { call_ids: withDeletedCall.callIds });

  const { ref: dataset } = await manager.post(`${review.path}/dataset`, { name: 'review_final' });
  return { review, imported, deleted, dataset: dataset as string, submissions };
}
