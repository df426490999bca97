import { execFileSync, spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { PROJECT } from '../../../../server/testing/client.ts';
import { testServer } from '../../../../server/testing/test-server.ts';
import { noFilters, toCallSelection } from '../filters/filters.ts';
import { type CallsRequest, curlCode, pythonCode, searchExpression } from './query-code.ts';

const ORIGIN = 'http://127.0.0.1:4400';
const AWKWARD = `it's "$(echo a)" \`echo b\` $HOME \\n !! true null {x}\n\u007f\u202e你😀`;

const request: CallsRequest = {
  project_id: "acme/bob's",
  ...toCallSelection(
    {
      ...noFilters,
      ops: [AWKWARD],
      rootsOnly: true,
      conditions: [
        [`inputs.${AWKWARD}`, 'is', false],
        ['output', 'is-not', 0.5],
      ],
    },
    0,
  ),
  sort_by: [{ field: 'started_at', direction: 'desc' }],
};

test('a shell hands curl the very request', () => {
  const code = curlCode(ORIGIN, { ...request, search: AWKWARD });
  const script = `curl() { printf '%s\\0' "$@"; }; WANDB_API_KEY='a key'\n${code}`;
  const words = execFileSync('sh', ['-c', script], { encoding: 'utf8' }).split('\0');
  expect(words.slice(0, 3)).toEqual([`${ORIGIN}/calls/stream_query`, '-u', 'api:a key']);
  expect(JSON.parse(words[words.indexOf('-d') + 1])).toEqual({ ...request, search: AWKWARD });
  expect(code).not.toMatch(/[\u007f\u202e]/);
});

test.skipIf(spawnSync('python3', ['-V']).error)('Python hands get_calls the very request', () => {
  const recorder = `
import json, sys, types
def init(project_id):
    return types.SimpleNamespace(get_calls=lambda **given: print(json.dumps({"project_id": project_id, **given})) or [])
sys.modules["weave"] = types.SimpleNamespace(init=init)
`;
  const printed = execFileSync('python3', ['-'], { input: recorder + pythonCode(ORIGIN, request), encoding: 'utf8' });
  expect(JSON.parse(printed)).toEqual(request);
});

test('the search as a query finds the calls that the search finds', async () => {
  const { api } = await testServer();
  const text = 'Él said "Hi" in C:\\temp';
  await api.logCalls([
    { id: 'input', inputs: { text } },
    { id: 'text', output: text },
    { id: 'object', output: { text } },
    { id: 'error', exception: text },
    { id: 'name', display_name: text },
    { id: 'unquoted', output: { greeting: 'Hi' }, attributes: { text } },
  ]);
  const ids = async (selection: object) => (await api.post('/calls/grid', selection)).rows.map((row) => row.id);
  for (const search of ['él SAID', '"hi"', 'c:\\t']) {
    expect(await ids({ search })).toEqual(['input', 'text', 'object', 'error', 'name']);
    expect(await ids({ query: { $expr: searchExpression(search) } }), search).toEqual(await ids({ search }));
  }
  expect(pythonCode(ORIGIN, { project_id: PROJECT, search: 'needle', sort_by: [] })).toContain('"$literal": "needle"');
});
