import { expect, test } from 'vitest';
import { jobServer } from '../../src/server/testing/job-server.ts';
import { KEY, startPythonServer } from './start-python.ts';

// The model is far too small to judge anything. This shows that a real server takes Heddle's requests.
test('a judge runs on llama.cpp, which keeps to the schema and refuses a long call and a wrong key', async () => {
  const env = { HEDDLE_LLM_URL: `${await startPythonServer('model', ['--no-deps'])}/v1` };
  const runWith = async (key: string) => {
    const { api, run } = await jobServer({ ...env, HEDDLE_LLM_KEY: key });
    const calls = ['Paris.', 'I like trains.', 'word '.repeat(5000)].map((output) => ({
      inputs: { question: 'What is the capital of France?' },
      output,
    }));
    const queue = await api.seedQueue({ calls, scorers: { good: { type: 'string', enum: ['right', 'wrong'] } } });
    const draft = await api.post(`${queue.path}/judges/draft`, { scorer_ref: queue.refs.good });
    const job = await run(queue, await api.createJudge(queue, { ...draft, model: 'smollm2' }));
    return {
      job,
      rows: (await api.post('/feedback/query')).result.map(({ payload }) => payload.output?.value ?? payload.cause),
    };
  };
  const { job, rows } = await runWith(KEY);
  expect(job).toMatchObject({ state: 'done', progress: { done: 3 } });
  expect(rows.filter((row) => row === 'too_long')).toHaveLength(1);
  expect(rows).toContainEqual(expect.stringMatching(/^(right|wrong)$/));
  expect(rows).not.toContain('invalid');
  expect(await runWith('a-wrong-key')).toMatchObject({
    job: { state: 'failed', errors: [expect.stringContaining('HEDDLE_LLM_KEY')] },
    rows: [],
  });
});
