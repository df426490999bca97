// Writes what is derived from the schemas in src/domain. With --check it writes nothing, and fails if a file is stale.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { z } from 'zod';
import { baseObjectClasses } from '../domain/base-objects/registry.ts';
import { openApiDocument } from '../domain/contract/openapi.ts';
import { hookFiles } from './hooks.ts';
import { buildCommandsPage, buildRoutesPage } from './reference-pages.ts';

const HOOKS = 'src/web/api/generated';

const baseObjects = {
  $schema: 'https://json-schema.org/draft/2020-12/schema',
  $defs: Object.fromEntries(
    Object.entries(baseObjectClasses).map(([name, schema]) => [
      name,
      { ...z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' }), $schema: undefined },
    ]),
  ),
};

const outputs = new Map([
  ['docs/openapi.json', JSON.stringify(openApiDocument())],
  ['docs/base-objects.schema.json', JSON.stringify(baseObjects)],
  ['docs/commands.md', await buildCommandsPage()],
  ['docs/routes.md', buildRoutesPage()],
  ...Array.from(hookFiles(), ([file, source]) => [`${HOOKS}/${file}.ts`, source] as const),
]);

const checking = process.argv.includes('--check');
mkdirSync(HOOKS, { recursive: true });
const stale = readdirSync(HOOKS)
  .map((name) => `${HOOKS}/${name}`)
  .filter((path) => !outputs.has(path));
if (!checking) for (const path of stale) rmSync(path);

for (const [path, source] of outputs) {
  const text = await format(source, { ...(await resolveConfig(path)), filepath: path });
  if (existsSync(path) && readFileSync(path, 'utf8') === text) continue;
  stale.push(path);
  if (!checking) writeFileSync(path, text);
}

if (checking && stale.length > 0) {
  console.error(`Stale, run \`npm run generate\`: ${stale.join(', ')}`);
  process.exitCode = 1;
}
