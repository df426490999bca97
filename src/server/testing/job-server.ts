import { expect, onTestFinished } from 'vitest';
import { startJobRunner } from '../services/jobs/handlers.ts';
import { readModelServer } from '../services/judges/model-server.ts';
import { completion, type Received, type Reply, startStandIn } from './stand-in-server.ts';
import { testServer } from './test-server.ts';

export const MODEL_KEY = 'a-key-that-must-stay-secret';
export const PATIENT = { timeout: 90_000, interval: 50 };

export async function testStandIn(answer?: (request: Received) => Reply | Promise<Reply>) {
  const standIn = await startStandIn(answer);
  onTestFinished(standIn.close);
  return standIn;
}

/** A test server that runs its jobs, and whose judges ask a stand-in model. */
export async function jobServer(env: Record<string, string> = {}) {
  const model = await testStandIn(() => completion({ reason: 'It is fine.', value: true }));
  const server = await testServer({
    modelServer: readModelServer({ HEDDLE_LLM_URL: `${model.url}/v1`, HEDDLE_LLM_KEY: MODEL_KEY, ...env }),
  });
  const runner = startJobRunner(server.contextFor());
  onTestFinished(() => runner.stop());
  const ended = async (id: string) => {
    const read = () => server.api.get(`/jobs/${id}`);
    await expect.poll(async () => (await read()).state, PATIENT).toMatch(/done|failed|cancelled/);
    return read();
  };
  return {
    ...server,
    model,
    ended,
    run: async (queue, judge_ref: string, more: object = {}) =>
      ended((await server.api.post(`${queue.path}/judge_runs`, { judge_ref, ...more })).job_id),
    /** Waits until the rules and webhooks have seen everything that has happened. */
    caughtUp: () => expect.poll(() => server.store.callChanges.list(1), PATIENT).toEqual([]),
  };
}
