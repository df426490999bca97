import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { openApiDocument } from '../../src/domain/contract/openapi.ts';
import { findCommandBreaks } from './compare-commands.ts';
import { findRouteBreaks, type OpenApi } from './compare-routes.ts';
import { describeCommands, listHooks } from './describe-interface.ts';
import { readPinnedJson, RELEASES } from './pinned-releases.ts';

const checkout = join(import.meta.dirname, '../..');
const commands = await describeCommands(join(checkout, 'src/cli'), 'ts');

// The columns of exports depend on the data, so stored-data.test.ts compares them.
describe.each(RELEASES)('a program written against %s', (release) => {
  test('still has its routes and their fields', () => {
    expect(findRouteBreaks(readPinnedJson(release, 'openapi.json'), openApiDocument() as OpenApi)).toEqual([]);
  });

  test('still has its commands and flags', () => {
    expect(findCommandBreaks(readPinnedJson(release, 'commands.json'), commands)).toEqual([]);
  });

  test('still has its hooks', () => {
    const hooks = listHooks(checkout);
    expect(readPinnedJson<string[]>(release, 'hooks.json').filter((hook) => !hooks.includes(hook))).toEqual([]);
  });
});
