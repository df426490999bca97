import { expect, test } from 'vitest';
import { groupBy } from '../domain/group-by.ts';
import { seededRandom } from '../domain/random.ts';
import type { Client, SeededQueue } from '../server/testing/client.ts';
import { openDatabase, testHeddle } from '../server/testing/test-heddle.ts';

const KILLS = 20;
const NAMES = ['a', 'b', 'c', 'd'];
const SCORERS = { good: { type: 'boolean' }, score: { type: 'integer' }, why: { type: 'string' } };

interface Submission {
  annotator: string;
  item_id: string;
  answers: { good: boolean; score: number; why: string };
  /** This also serves as the submission's id. */
  note: string;
  /** The server adds these up, so a submission that is applied twice shows. */
  duration_ms: number;
}

/** Claims and answers as the app does: a submission stays in the outbox, and is sent again, until it is confirmed. */
class Annotator {
  readonly outbox: Submission[] = [];
  readonly confirmed: Submission[] = [];

  constructor(
    readonly name: string,
    readonly key: string,
    readonly queue: SeededQueue,
  ) {}

  async deliver(server: Client, onSending = () => {}): Promise<void> {
    while (this.outbox.length > 0) {
      const { item_id, answers, note, duration_ms } = this.outbox[0];
      const reply = server
        .withKey(this.key)
        .complete(this.queue, item_id, answers, { submission_id: note, note, duration_ms });
      onSending();
      await reply;
      this.confirmed.push(this.outbox.shift()!);
    }
  }

  async workUntilCutOff(server: Client, onSending: () => void): Promise<void> {
    try {
      for (;;) {
        await this.deliver(server, onSending);
        const { claims } = await server.withKey(this.key).post(`${this.queue.path}/claims`, { count: 3 });
        expect(claims).toHaveLength(3);
        for (const { item } of claims) {
          const score = this.confirmed.length + this.outbox.length;
          const id = `${this.name}-${score}`;
          const answers = { good: score % 2 === 0, score, why: `Why ${id}` };
          this.outbox.push({ annotator: this.name, item_id: item.id, answers, note: id, duration_ms: 1000 });
        }
      }
    } catch (error) {
      // That is how `fetch` fails; a refusal is another error.
      if (!(error instanceof TypeError)) throw error;
    }
  }
}

/** Every confirmed submission is stored once, and each other one wholly or not at all. */
async function expectWhole(manager: Client, queue: SeededQueue, annotators: Annotator[]): Promise<void> {
  const rows = await manager.get(`${queue.path}/export`);
  const notes = new Set(rows.map((row) => row.note));
  const stored = annotators.flatMap(({ confirmed, outbox }) => [
    ...confirmed,
    ...outbox.filter(({ note }) => notes.has(note)),
  ]);
  const byNote = (a: Submission, b: Submission) => String(a.note).localeCompare(b.note);
  expect(rows.sort(byNote)).toMatchObject(stored.sort(byNote).map((row) => ({ ...row, counted: true })));
  // The export would hide an answer that is doubled, or that has no progress.
  expect((await manager.post('/feedback/query', { fields: ['id'] })).result).toHaveLength(stored.length * 4);
  const items = [...groupBy(stored, (submission) => submission.item_id).values()];
  expect((await manager.post('/annotation_queues/stats', { queue_ids: [queue.id] })).stats).toMatchObject([
    { completed_items: items.length, done_items: items.filter((work) => work.length === 2).length },
  ]);
}

test(
  'killed 20 times while annotators submit, it loses, doubles and halves nothing',
  { timeout: 180_000 },
  async () => {
    const random = seededRandom(4);
    let heddle = await testHeddle();
    const { dataDir, addUser } = heddle;
    const queue = await heddle.api.seedQueue({ calls: 500, scorers: SCORERS, annotators_per_item: 2 });
    const manager = await addUser('manager', 'manager');
    const annotators = await Promise.all(
      NAMES.map(async (name) => new Annotator(name, (await addUser(name, 'annotator')).key, queue)),
    );

    for (let kills = 0; kills < KILLS; kills++) {
      const { api, stop } = heddle;
      let sendsLeft = 4 + Math.floor(random() * 12);
      // A submit takes a few milliseconds; this spreads the kills over them.
      const lag = random() * 8;
      const onSending = () => void (--sendsLeft === 0 && setTimeout(() => void stop('SIGKILL'), lag));
      await Promise.all(annotators.map((annotator) => annotator.workUntilCutOff(api, onSending)));
      expect(sendsLeft).toBeLessThanOrEqual(0);
      await stop('SIGKILL');
      heddle = await testHeddle(dataDir);
      // This runs before the retries, which would complete a partial submission.
      await expectWhole(heddle.api.withKey(manager.key), queue, annotators);
    }

    for (const annotator of annotators) await annotator.deliver(heddle.api);
    await expectWhole(heddle.api.withKey(manager.key), queue, annotators);
    expect(openDatabase(dataDir).pragma('integrity_check', { simple: true })).toBe('ok');
  },
);
