// Builds a data folder once, and hands out copies of it.
import { createHash } from 'node:crypto';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { SOLO_USER, type User } from '../src/domain/accounts/roles.ts';
import { ANSWER_PREFIX, JUDGE_PREFIX } from '../src/domain/feedback/feedback.ts';
import type { Json, JsonObject } from '../src/domain/json/json.ts';
import { seededRandom } from '../src/domain/random.ts';
import { callRef, nameInRef, objectRef } from '../src/domain/refs.ts';
import { createAccount } from '../src/server/services/accounts/accounts.ts';
import { createKey } from '../src/server/services/accounts/api-keys.ts';
import { type Context, getActorAndTime, openServices } from '../src/server/services/context.ts';
import { buildFeedbackRow } from '../src/server/services/feedback/write-feedback.ts';
import { saveObject } from '../src/server/services/objects/objects.ts';
import { createQueue } from '../src/server/services/queues/queues.ts';
import { splitIntoChunks } from '../src/server/store/chunks.ts';
import { Connection, databaseFile } from '../src/server/store/sqlite/connection.ts';
import { MIGRATIONS } from '../src/server/store/sqlite/migrate.ts';
import { submit } from '../src/server/store/sqlite/work/submissions.ts';
import { callId, loggedCall, PROJECT } from './data.ts';

export const ANNOTATORS = 50;
export const QUEUES = 200;
export const JUDGE_SCORE = `feedback.[${JUDGE_PREFIX}grounded].payload.output.score`;
export const HUMAN_SCORE = `feedback.[${ANSWER_PREFIX}helpfulness].payload.value`;

const CACHE = '.cache/bench';

const SCORERS: Record<string, { schema: JsonObject; values: Json[] }> = {
  correct: { schema: { type: 'boolean' }, values: [true, false] },
  problem: { schema: { type: 'string', enum: ['None', 'Tone', 'Facts'] }, values: ['None', 'Tone', 'Facts'] },
  helpfulness: { schema: { type: 'integer', minimum: 1, maximum: 5 }, values: [1, 2, 3, 4, 5] },
};

export interface SeededData {
  dataDir: string;
  calls: number;
  /** The main queue holds every tenth call, and its first half is done. Its calls also have a judge's score. */
  queueId: string;
  scorerRefs: string[];
  /** The manager's API key. `annotators` holds API keys too. */
  manager: string;
  annotators: string[];
}

export function randomAnswers(scorerRefs: string[], random: () => number): JsonObject {
  const pick = (values: Json[] = []): Json => values[Math.floor(random() * values.length)] ?? null;
  return Object.fromEntries(scorerRefs.map((ref) => [ref, pick(SCORERS[nameInRef(ref)]?.values)]));
}

/** Makes a fresh copy of the seeded data, which the caller must delete. */
export async function copySeededData(calls: number): Promise<SeededData> {
  const format = createHash('sha256').update(MIGRATIONS.join('')).digest('hex').slice(0, 8);
  const original = join(CACHE, `${calls}-${format}`);
  const manifest = join(original, 'seeded.json');
  if (!existsSync(manifest)) {
    console.error(`Seeding ${calls} calls, once, in ${original}`);
    rmSync(original, { recursive: true, force: true });
    writeFileSync(manifest, JSON.stringify(await seed(original, calls)));
  }
  const dataDir = mkdtempSync(join(CACHE, 'run-'));
  cpSync(original, dataDir, { recursive: true });
  // Without this flush, the system would still be writing the copy during the measurements.
  const file = await open(databaseFile({ dataDir }), 'r+');
  await file.sync().finally(() => file.close());
  // The cast is safe because `seed` wrote the manifest.
  return { ...(JSON.parse(readFileSync(manifest, 'utf8')) as SeededData), dataDir };
}

export async function saveScorers(context: Context): Promise<string[]> {
  const scorerRefs: string[] = [];
  for (const [name, { schema }] of Object.entries(SCORERS)) {
    const spec = { object_id: name, val: { name, field_schema: schema }, builtin_object_class: 'AnnotationSpec' };
    scorerRefs.push(objectRef(PROJECT, name, (await saveObject(context, { project_id: PROJECT, ...spec })).digest));
  }
  return scorerRefs;
}

/** The first is a manager. */
export async function createPeople(context: Context, annotators: number): Promise<{ account: User; key: string }[]> {
  const people = [];
  for (let at = 0; at <= annotators; at++) {
    const roles = { [PROJECT]: at === 0 ? ('manager' as const) : ('annotator' as const) };
    const account = await createAccount(context, {
      name: `user-${at}`,
      admin: false,
      roles,
      password: null,
      adopt: false,
    });
    people.push({ account, key: (await createKey(context, account.id, '')).key });
  }
  return people;
}

async function seed(dataDir: string, calls: number): Promise<SeededData> {
  const context: Context = { ...(await openServices({ dataDir })), user: SOLO_USER };
  const { store } = context;
  const numbers = Array.from({ length: calls }, (_, number) => number);
  for (const some of splitIntoChunks(numbers, 10_000))
    await store.calls.record(some.map(loggedCall), getActorAndTime(context));

  const scorerRefs = await saveScorers(context);
  const addQueue = async (name: string, ids: string[]): Promise<string> => {
    const { id } = await createQueue(context, { project_id: PROJECT, name, scorer_refs: scorerRefs });
    const addition = { calls: ids, displayFields: ['inputs.messages', 'output'] };
    await store.items.add({ project_id: PROJECT, queue_id: id }, addition, getActorAndTime(context));
    return id;
  };
  const queued = numbers.filter((number) => number % 10 === 0).map(callId);
  const queueId = await addQueue('Support review', queued);
  for (let at = 1; at < QUEUES; at++)
    await addQueue(`Spot check ${at}`, numbers.slice(at * 100, at * 100 + 100).map(callId));

  const random = seededRandom(1);
  const judge = { feedback_type: `${JUDGE_PREFIX}grounded`, runnable_ref: objectRef(PROJECT, 'grounded', 'v0') };
  const score = (): JsonObject => ({ output: { score: Math.round(random() * 1000) / 1000 } });
  await store.feedback.add(
    queued.map((id) =>
      buildFeedbackRow(context, { project_id: PROJECT, weave_ref: callRef(PROJECT, id), ...judge, payload: score() }),
    ),
  );

  const people = await createPeople(context, ANNOTATORS);
  const items = await store.items.query({ project_id: PROJECT, queue_id: queueId, limit: queued.length / 2 });
  await store.close();

  // This calls the store's own submit directly, so that all submissions share one transaction.
  const db = new Connection(databaseFile({ dataDir }));
  const authors = people.slice(1).map(({ account }): Context => ({ ...context, user: account }));
  db.write(() => {
    for (const [at, item] of items.entries()) {
      const author = authors[at % authors.length] ?? context;
      const about = { project_id: PROJECT, queue_id: queueId, weave_ref: callRef(PROJECT, item.call_id) };
      const feedback = Object.entries(randomAnswers(scorerRefs, random)).map(([ref, value]) =>
        buildFeedbackRow(author, {
          ...about,
          feedback_type: ANSWER_PREFIX + nameInRef(ref),
          annotation_ref: ref,
          payload: { value },
        }),
      );
      const submission = { id: item.id, state: 'completed' as const, feedback, scorerRefs, durationMs: 5000 };
      submit(db, { ...about, item_id: item.id }, submission, getActorAndTime(author));
    }
  });
  db.database.close();
  const [manager = '', ...annotators] = people.map(({ key }) => key);
  return { dataDir, calls, queueId, scorerRefs, manager, annotators };
}
