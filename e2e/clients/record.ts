// Runs real clients against a stand-in model, and writes what they send to `recordings`. Arguments choose the cases.
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { homedir, hostname, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PROJECT } from '../../src/server/testing/client.ts';
import { runProgram, serveHeddle } from '../../src/server/testing/heddle-process.ts';
import { offlineEnvironment } from '../sdks/support/offline-environment.ts';
import { installClients, NODE_FOLDER, PYTHON } from './support/install.ts';
import { startRecorder } from './support/recorder.ts';
import { getRecordingFile, type RecordedRequest } from './support/recordings.ts';

const CASES = [
  'openinference-chat',
  'openinference-responses',
  'openllmetry',
  'otel-openai-logs',
  'otel-openai-details',
  'pydantic-ai',
  'weave-openai',
  'weave-anthropic',
  'weave-content',
  'ai-sdk',
];

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const TIMEOUT_MS = 180_000;

function prepareCommand(name: string): [string, string[]] {
  const programs = join(ROOT, 'e2e/clients/programs');
  if (name !== 'ai-sdk') return [PYTHON, [join(ROOT, 'e2e/sdks/support/offline.py'), join(programs, 'cases.py'), name]];
  copyFileSync(join(programs, 'ai-sdk.mjs'), join(NODE_FOLDER, 'ai-sdk.mjs'));
  return [process.execPath, [join(NODE_FOLDER, 'ai-sdk.mjs')]];
}

/** Recordings are committed, so they must say nothing of the machine that made them. */
function checkAnonymous(requests: RecordedRequest[], home: string): void {
  const sent = requests.map(({ text, base64 = '' }) => text ?? Buffer.from(base64, 'base64').toString()).join('\n');
  const path = [ROOT, home, `${homedir()}/`, process.execPath].find((one) => sent.includes(one));
  const found = path ?? sent.split(/[^\w.-]+/).find((word) => word === hostname());
  if (found !== undefined) throw new Error(`The client sent "${found}", which belongs to this machine.`);
}

async function recordCase(name: string, heddleUrl: string, home: string): Promise<void> {
  const recorder = await startRecorder(heddleUrl);
  try {
    const env = {
      ...offlineEnvironment(recorder.url, home),
      OTEL_EXPORTER_OTLP_HEADERS: `project_id=${PROJECT}`,
      OPENAI_BASE_URL: `${recorder.url}/model`,
      OPENAI_API_KEY: 'any',
      ANTHROPIC_BASE_URL: `${recorder.url}/model`,
      ANTHROPIC_API_KEY: 'any',
      WEAVE_USE_SERVER_CACHE: 'false',
      WEAVE_CAPTURE_CODE: 'false',
      WEAVE_CAPTURE_SYSTEM_INFO: 'false',
    };
    const { code, stderr } = await runProgram(...prepareCommand(name), { cwd: home, env, timeout: TIMEOUT_MS });
    process.stderr.write(stderr);
    if (code !== 0 || recorder.requests.length === 0) throw new Error(`The case ${name} failed, or sent nothing.`);
    checkAnonymous(recorder.requests, home);
    writeFileSync(getRecordingFile(name), `${JSON.stringify(recorder.requests, null, 2)}\n`);
    console.log(`${name}: ${recorder.requests.map(({ path }) => path).join(' ')}`);
  } finally {
    recorder.close();
  }
}

const chosen = process.argv.slice(2);
const unknown = chosen.find((name) => !CASES.includes(name));
if (unknown !== undefined) throw new Error(`There is no case ${unknown}. The cases are ${CASES.join(', ')}.`);
installClients();
const home = mkdtempSync(join(tmpdir(), 'heddle-clients-'));
const heddle = await serveHeddle(join(home, 'data'));
try {
  for (const name of chosen.length > 0 ? chosen : CASES) await recordCase(name, heddle.url, home);
} finally {
  await heddle.stop();
  rmSync(home, { recursive: true, force: true });
}
