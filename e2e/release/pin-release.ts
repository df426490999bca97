// Usage: pin-release.ts NAME BUILD, where BUILD is a built checkout of the release. See docs/releases.md.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { startClickHouse } from '../clickhouse/start-clickhouse.ts';
import { describeCommands, listHooks } from './describe-interface.ts';
import { pinStore } from './pin-store.ts';
import { PINNED } from './pinned-releases.ts';

const [name, given] = process.argv.slice(2);
if (!name || !given) throw new Error('Usage: pin-release.ts NAME BUILD');
const [folder, build] = [join(PINNED, name), resolve(given)];
if (existsSync(folder)) throw new Error(`${name} is already pinned, and a pinned release is never written again.`);

/** Each route, schema or command gets a line of its own. */
function formatJson(value: unknown, depth: number): string {
  if (depth === 0 || typeof value !== 'object' || value === null || Array.isArray(value)) return JSON.stringify(value);
  const lines = Object.entries(value).map(([key, entry]) => `${JSON.stringify(key)}: ${formatJson(entry, depth - 1)}`);
  return `{\n${lines.join(',\n')}\n}`;
}
const readDocument = (file: string) => JSON.parse(readFileSync(join(build, 'docs', file), 'utf8'));

const clickHouse = await startClickHouse();
try {
  const files = {
    'openapi.json': formatJson(readDocument('openapi.json'), 3),
    'commands.json': formatJson(await describeCommands(join(build, 'dist/cli'), 'js'), 2),
    'hooks.json': JSON.stringify(listHooks(build), null, 2),
    ...(await pinStore(build)),
    ...(await pinStore(build, `${clickHouse.url}/heddle`)),
  };
  mkdirSync(folder);
  for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), `${text.trimEnd()}\n`);
} finally {
  await clickHouse.stop();
}
