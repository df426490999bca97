import { execFileSync, execSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import type { InstalledHeddle } from './use-heddle.ts';

/** These instructions mean nothing outside a container. */
const IGNORED = ['USER', 'VOLUME', 'EXPOSE'];

export function readDockerfile(): [instruction: string, text: string][] {
  return Array.from(readFileSync('Dockerfile', 'utf8').matchAll(/^([A-Z]+) (.*)$/gm), ([, name = '', text = '']) => [
    name,
    text,
  ]);
}

/** Does the Dockerfile's steps on the last commit without Docker. Each stage gets a folder that stands for its root. */
export function followDockerfile(scratch: string, env: NodeJS.ProcessEnv): InstalledHeddle {
  const source = mkdtempSync(join(scratch, 'context-'));
  execFileSync('git', ['clone', '--quiet', '.', source]);
  const roots = new Map<string | undefined, string>();
  const result: InstalledHeddle = { command: [], serveArguments: [], cwd: '', env: { ...env } };
  const parseList = (text: string): string[] => z.array(z.string()).parse(JSON.parse(text));
  let root = '';
  for (const [instruction, text] of readDockerfile()) {
    if (instruction === 'FROM') {
      root = mkdtempSync(join(scratch, 'stage-'));
      roots.set(/ AS (\w+)/.exec(text)?.[1], root);
    } else if (instruction === 'WORKDIR') {
      result.cwd = join(root, text);
      mkdirSync(result.cwd, { recursive: true });
    } else if (instruction === 'COPY') {
      const [, stage, from = '', to = ''] = /^(?:--from=(\w+) )?(\S+) (\S+)$/.exec(text) ?? [];
      cpSync(join(stage ? (roots.get(stage) ?? '') : source, from), join(result.cwd, to), { recursive: true });
    } else if (instruction === 'RUN') execSync(text, { cwd: result.cwd, env: result.env, stdio: 'inherit' });
    else if (instruction === 'ENV') Object.assign(result.env, Object.fromEntries([text.split('=')]));
    else if (instruction === 'ENTRYPOINT') result.command = parseList(text);
    else if (instruction === 'CMD') result.serveArguments = parseList(text);
    else if (!IGNORED.includes(instruction)) throw new Error(`The check does not know the instruction ${instruction}.`);
  }
  return result;
}
