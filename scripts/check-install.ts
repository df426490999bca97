// Installs Heddle outside the checkout and uses it: on each version of Node from a packed tarball and from a git URL (the
// last commit), and then as the Dockerfile does. Arguments choose some of these, such as `22 docker`.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { startClickHouse } from '../e2e/clickhouse/start-clickhouse.ts';
import { followDockerfile, readDockerfile } from './install/follow-dockerfile.ts';
import { useHeddle } from './install/use-heddle.ts';

const CHECKS = process.argv.length > 2 ? process.argv.slice(2) : ['20', '22', '24', '26', 'docker'];
const scratch = mkdtempSync(join(tmpdir(), 'heddle-install-'));

/** Returns an environment with that Node, from npm's package of it. From Node 22 on it has no working build tools. */
function withNode(major: string): NodeJS.ProcessEnv {
  const dir = mkdtempSync(join(scratch, 'node-'));
  const name = `node-${process.platform}-${process.arch}`;
  execFileSync('npm', ['install', '--silent', '--prefix', dir, `${name}@${major}`]);
  const home = join(dir, 'node_modules', name);
  const tools = Number(major) >= 22 ? { CC: 'false', CXX: 'false', MAKE: 'false' } : { npm_config_nodedir: home };
  return { ...process.env, ...tools, PATH: [join(home, 'bin'), process.env.PATH].join(delimiter) };
}

async function checkNode(major: string): Promise<void> {
  const env = withNode(major);
  const findTarball = (): string | undefined => readdirSync(scratch).find((name) => name.endsWith('.tgz'));
  if (!findTarball()) execFileSync('npm', ['pack', '--silent', '--pack-destination', scratch]);
  for (const [kind, source] of Object.entries({
    tarball: join(scratch, findTarball() ?? ''),
    'git URL': `git+${pathToFileURL('.').href}`,
  })) {
    const cwd = mkdtempSync(join(scratch, 'user-'));
    const started = performance.now();
    execFileSync('npm', ['install', '--prefix', cwd, source], { env, stdio: 'inherit' });
    const seconds = Math.round((performance.now() - started) / 1000);
    const command = [join(cwd, 'node_modules/.bin/heddle')];
    await useHeddle({ command, serveArguments: ['serve'], cwd, env: { ...env, HEDDLE_DATA: join(cwd, 'data') } });
    console.log(`On Node ${major}, Heddle installs from a ${kind} in ${seconds} s, and serves.`);
  }
}

async function checkDockerfile(): Promise<void> {
  const image = followDockerfile(scratch, withNode(/^node:(\d+)/.exec(readDockerfile()[0]?.[1] ?? '')?.[1] ?? ''));
  await useHeddle(image);
  const clickHouse = await startClickHouse();
  await useHeddle({ ...image, env: { ...image.env, HEDDLE_CLICKHOUSE_URL: `${clickHouse.url}/heddle` } }).finally(() =>
    clickHouse.stop(),
  );
  console.log("The Dockerfile's steps give a Heddle that serves on both stores.");
}

try {
  for (const check of CHECKS) await (check === 'docker' ? checkDockerfile() : checkNode(check));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
