import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { parseProjectHeader } from '../../../domain/project-header.ts';
import { recipesFor } from './recipes.ts';

const projects = ["acme/Ann's $HOME, a=b", 'acme/100% a%20b', 'acme/客服 100%', 'acme/café'];

test.each(projects)('%s comes whole through a shell, the list of headers and the header', (project) => {
  const lines = recipesFor('http://localhost:4400', project, 'key').find(({ id }) => id === 'opentelemetry')
    ?.snippets[0]?.code;
  const headers = execFileSync('sh', ['-c', `${lines}\nprintf %s "$OTEL_EXPORTER_OTLP_TRACES_HEADERS"`], {
    encoding: 'utf8',
  });
  const [name, value] = headers.split(',')[0].split('=').map(decodeURIComponent);
  expect(parseProjectHeader(new Headers([[name, value]]).get('project_id'))).toBe(project);
});
