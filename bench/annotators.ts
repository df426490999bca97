import { setTimeout as sleep } from 'node:timers/promises';
import { v7 as uuid } from 'uuid';
import { z } from 'zod';
import { seededRandom } from '../src/domain/random.ts';
import { randomAnswers, type SeededData } from './seed.ts';
import { Api } from './server.ts';

const WARM_UP_ROUNDS = 40;

const claimed = z.object({ claims: z.array(z.object({ item: z.object({ id: z.string() }) })) });

/** A simulated annotator who keeps three items claimed, as the page does. */
export class Annotator {
  /** These are the items on which the server has confirmed an answer. */
  readonly answeredIds: string[] = [];
  #claimedIds: string[] = [];
  readonly #api: Pick<Api, 'post'>;
  readonly #queue: string;
  readonly #random: () => number;

  constructor(
    server: string | Pick<Api, 'post'>,
    private readonly seeded: Pick<SeededData, 'annotators' | 'queueId' | 'scorerRefs'>,
    readonly number: number,
  ) {
    this.#api = typeof server === 'string' ? new Api(server, seeded.annotators[number] ?? '') : server;
    this.#queue = `/annotation_queues/${seeded.queueId}`;
    this.#random = seededRandom(number);
  }

  async claim(): Promise<void> {
    const reply = await this.#api.post(`${this.#queue}/claims`, {
      count: 3 - this.#claimedIds.length,
      exclude: this.#claimedIds,
    });
    this.#claimedIds.push(...claimed.parse(JSON.parse(reply)).claims.map(({ item }) => item.id));
  }

  async submit(): Promise<void> {
    const answers = randomAnswers(this.seeded.scorerRefs, this.#random);
    const submission = { submission_id: uuid(), annotation_state: 'completed', answers, duration_ms: 1000 };
    const itemId = this.#claimedIds.shift() ?? 'none';
    await this.#api.post(`${this.#queue}/items/${itemId}/submit`, submission);
    this.answeredIds.push(itemId);
  }
}

/**
 * Has each annotator finish one item in each period, at a random moment within it. Each time is measured from when
 * the submit was due until the next claim is answered, so a stall counts against everyone whom it delays.
 */
export async function timeAnnotators(team: Annotator[], seconds: number, periodSeconds = 1): Promise<number[]> {
  const times: number[] = [];
  const start = performance.now();
  const work = async (annotator: Annotator): Promise<void> => {
    const phase = seededRandom(annotator.number + 1000)();
    for (let second = 0; second < seconds; second += periodSeconds) {
      const due = start + (second + phase * periodSeconds) * 1000;
      await sleep(due - performance.now());
      const begun = Math.min(due, performance.now());
      await annotator.submit();
      await annotator.claim();
      times.push(performance.now() - begun);
    }
  };
  await Promise.all(team.map(work));
  return times;
}

/** Returns annotators who hold claims, after enough rounds of work for the server's code to be compiled. */
export async function warmUpAnnotators(url: string, seeded: SeededData): Promise<Annotator[]> {
  const team = seeded.annotators.map((_, number) => new Annotator(url, seeded, number));
  for (const annotator of team) await annotator.claim();
  for (let round = 0; round < WARM_UP_ROUNDS; round++) {
    await Promise.all(team.map((annotator) => annotator.submit().then(() => annotator.claim())));
  }
  await timeAnnotators(team, 2);
  return team;
}

/** Has each annotator go on to the next item after `periodMs`, or at once if they are behind. Returns the answers a second. */
export async function measureAnswerRate(team: Annotator[], seconds: number, periodMs = 0): Promise<number> {
  const start = performance.now();
  const end = start + seconds * 1000;
  let answers = 0;
  const work = async (annotator: Annotator, at: number): Promise<void> => {
    for (let due = start + (periodMs * at) / team.length; Math.max(due, performance.now()) < end; due += periodMs) {
      if (due > performance.now()) await sleep(due - performance.now());
      await annotator.submit();
      answers += Number(performance.now() < end);
      await annotator.claim();
    }
  };
  await Promise.all(team.map(work));
  return answers / seconds;
}
