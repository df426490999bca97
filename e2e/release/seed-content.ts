// What a pinned store holds outside its queues: calls, objects, a table, a file and feedback.
import { ExactNumber } from '../../src/domain/json/json.ts';
import { type Client, PROJECT } from '../../src/server/testing/client.ts';

const PNG = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==';

export const ref = (tail: string) => `weave:///${PROJECT}/${tail}`;

export async function saveObject(api: Client, object_id: string, val: unknown): Promise<string> {
  return (await api.post('/obj/create', { obj: { project_id: PROJECT, object_id, val } })).digest;
}

export async function seedContent(api: Client) {
  const big = new ExactNumber('203948571029384757');
  const traced = { trace_id: 'trace', thread_id: 'thread', turn_id: 'root', wb_run_id: 'run', wb_run_step: 3 };
  await api.logCalls([
    {
      ...traced,
      id: 'root',
      inputs: { big, one: new ExactNumber('1.0'), text: '你好 \'a\' "b" \\ 🧵;\n=1+1' },
      attributes: { model: 'small' },
      output: [0, false, null],
      summary: { usage: { small: { total_tokens: 7 } } },
    },
    { ...traced, id: 'child', parent_id: 'root', op_name: 'search', exception: 'Timed out' },
    { id: 'deleted', inputs: { question: 'Deleted' } },
  ]);
  const start = { project_id: PROJECT, id: 'running', op_name: 'chat', started_at: '2026-01-02T00:00:00.123456Z' };
  await api.post('/call/start', { start });
  await api.post('/call/update', { call_id: 'root', display_name: 'Renamed' });
  await api.post('/calls/delete', { call_ids: ['deleted'] });

  const prompts: string[] = [];
  for (const text of ['First', 'Second', 'Third']) prompts.push(await saveObject(api, 'prompt', { text, big }));
  await api.put(`/objs/prompt/versions/${prompts[0]}/tags`, { tags: ['short', 'needs review'] });
  await api.put('/objs/prompt/aliases', { digest: prompts[0], aliases: ['live'] });
  await api.post('/obj/delete', { object_id: 'prompt', digests: [prompts[1]] });
  const { digest: table } = await api.post('/table/create', {
    table: { project_id: PROJECT, rows: [{ big }, { n: 0 }] },
  });
  const file = await api.saveFile(Buffer.from(PNG, 'base64'));

  const onRoot = { weave_ref: ref('call/root') };
  const annotation_ref = await api.createScorer('helpful', { type: 'boolean' });
  await api.post('/feedback/create', { ...onRoot, feedback_type: 'wandb.note.1', payload: { note: 'On a call' } });
  await api.post('/feedback/create', { ...onRoot, feedback_type: 'wandb.reaction.1', payload: { emoji: '👍' } });
  const answer = { ...onRoot, feedback_type: 'wandb.annotation.helpful', annotation_ref };
  const { id } = await api.post('/feedback/create', { ...answer, payload: { value: true } });
  await api.post('/feedback/replace', { ...answer, feedback_id: id, payload: { value: false } });
  return { table, file };
}
