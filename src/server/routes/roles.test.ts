import { expect, test } from 'vitest';
import { z } from 'zod';
import { contract } from '../../domain/contract/index.ts';
import { hasJsonBody } from '../../domain/contract/route.ts';
import { type Client, PROJECT } from '../testing/client.ts';
import { testServer } from '../testing/test-server.ts';

/** The roles are repeated outside the contract, so that opening a route to more people takes a change in both. */
const LEAST_ROLE = {
  anyone: 'logIn logOut readHealth readLink readServerInfo readSession redeemLink startSignOn finishSignOn',
  account: 'answerGraphql changePassword createKey queryKeys queryProjects revokeKey',
  annotator: `claimItems createFeedback createFeedbackBatch purgeFeedback queryCalls queryFeedback queryItems queryQueueStats
    readRubricHistory
    queryQueues readCall readCallFeedback readFile readFiles readHistory readItem readMedia readObject readQueue
    readQueueScorers readRefs releaseClaims reopenSkips replaceFeedback streamCalls submitItem updateProgress
    listTagsInUse flagItem readPractice`,
  manager: `addItems completeCalls copyQueue countCalls countRowsOfTables countTableRows createFile createFiles createObject
    createQueue createTable createTableFromDigests deleteCalls deleteObject deleteQueue endCall endCallV2 eraseCalls exportCalls
    exportAgentLogs exportLogs exportOtelLogs exportAgentSpans exportOtelSpans exportQueue exportSpans
    importFile previewImport streamImport
    freeClaim invite queryCallGrid queryCallOps queryCallPaths queryCallScores queryItemGrid
    queryObjects queryTable readActivity readQueueFacets readTeam removeItems requeueItems restoreItems restoreQueue
    compareWithJudge queryResultItems readAgreement readResults
    changeRubric countIncomplete previewSlotChange requeueIncomplete
    estimateResult listQueueJudges
    listDisputes previewTraining ruleOnItem saveDataset
    readJob cancelJob createRule listRules updateRule deleteRule previewJudgeRun startJudgeRun draftJudge listJudges
    readJudgeVersions readSway listFlags resolveFlag ruleOnItems undoRulings setAsideAnswers setGold changeGrouping detectNotes readNotes
    readModelRanking readTimeSpan readTrend
    addTags listAliases listTags removeAliases removeTags setAliases
    revokeInvitation setRole startCall startCallV2 streamThreads updateCall updateQueue updateTable upsertCalls`,
  admin:
    'createFirstAccount createResetLink deleteProject loadSample updateAccount createWebhook listWebhooks deleteWebhook testWebhook listDeliveries readMetrics',
};

const stated = new Map(
  Object.entries(LEAST_ROLE).flatMap(([role, names]) => names.split(/\s+/).map((name) => [name, role])),
);

test('every route has a stated role', () => {
  expect(Object.fromEntries(contract.map(({ name, route }) => [name, route.access]))).toEqual(
    Object.fromEntries(stated),
  );
});

/** Builds the smallest value that fits a JSON Schema, with the known values in their fields. */
function example(schema, known: Record<string, unknown>): unknown {
  if (schema.anyOf ?? schema.oneOf) return example((schema.anyOf ?? schema.oneOf)[0], known);
  if (schema.enum ?? schema.const) return schema.enum?.[0] ?? schema.const;
  if (schema.type === 'array') return [example(schema.items, known)];
  if (schema.format === 'date-time') return '2026-01-01T00:00:00Z';
  if (schema.type !== 'object') return { integer: 1, number: 1, boolean: true }[schema.type] ?? 'some-long-text';
  const names = Object.keys(schema.properties ?? {}).filter(
    (name) => schema.required?.includes(name) || name === 'filter',
  );
  return Object.fromEntries(names.map((name) => [name, known[name] ?? example(schema.properties[name], known)]));
}

function ask(client: Client, route, fields): Promise<Response> {
  const path = route.path.replace(/\{(\w+)\}/g, (_, name) => fields[name]);
  const form = new FormData();
  form.set('project_id', PROJECT);
  form.set('file', new Blob(['a']));
  if (hasJsonBody(route)) return client.fetch(path, { method: route.method, body: JSON.stringify(fields) });
  const span = {
    traceId: '1'.repeat(32),
    spanId: '1'.repeat(16),
    name: 'a',
    startTimeUnixNano: '1',
    endTimeUnixNano: '2',
  };
  const bodies = {
    form: { body: form },
    file: { body: '' },
    bytes: {
      body: JSON.stringify({
        resourceSpans: [{ scopeSpans: [{ spans: [span] }] }],
        resourceLogs: [{ scopeLogs: [{ logRecords: [{}] }] }],
      }),
      headers: { 'Content-Type': 'application/json', project_id: PROJECT },
    },
  };
  return client.fetch(`${path}?${new URLSearchParams(fields)}`, { method: route.method, ...bodies[route.body] });
}

test.for(contract)('$name lets in only those with its role', async ({ name, route }) => {
  const { api, signUp } = await testServer();
  const digest = await api.saveFile('A picture');
  const queue = await api.seedQueue({ calls: [{ output: { _type: 'CustomWeaveType', files: { 'a.png': digest } } }] });
  const callers = {
    nobody: api,
    stranger: await signUp('Stranger', 'manager', 'other/project'),
    annotator: await signUp('Annotator', 'annotator'),
    manager: await signUp('Manager', 'manager'),
    admin: await signUp('Admin', 'admin'),
  };
  const letIn = {
    anyone: ['nobody', 'stranger', 'annotator', 'manager', 'admin'],
    account: ['stranger', 'annotator', 'manager', 'admin'],
    annotator: ['annotator', 'manager', 'admin'],
    manager: ['manager', 'admin'],
    admin: ['admin'],
  }[stated.get(name)!]!;
  const fields = example(z.toJSONSchema(route.request, { io: 'input', unrepresentable: 'any' }), {
    project_id: PROJECT,
    queue_id: queue.id,
    item_id: queue.itemIds[0],
    user_id: callers.annotator.id,
    weave_ref: `weave:///${PROJECT}/call/${queue.callIds[0]}`,
    feedback_type: 'wandb.note.1',
    payload: { note: 'A note' },
    refs: [queue.refs.good],
    object_id: 'good',
    digest: name === 'readObject' ? queue.refs.good.split(':').at(-1) : digest,
    filter: { call_ids: queue.callIds },
    ...(name === 'purgeFeedback' && { query: { $expr: { $eq: [{ $getField: 'id' }, { $literal: 'a' }] } } }),
  });
  for (const [who, client] of Object.entries(callers)) {
    const response = await ask(client, route, fields);
    const said = `${who}: ${await response.text()}`;
    if (!letIn.includes(who)) expect(response.status, said).toBe(who === 'nobody' ? 401 : 403);
    else if (name !== 'logIn') expect([200, 400, 404, 409], said).toContain(response.status);
  }
});
