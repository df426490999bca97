import { Command, Option } from 'commander';
import { expect, test } from 'vitest';
import { findCommandBreaks } from './compare-commands.ts';
import { describeCommand } from './describe-interface.ts';

const add = () => new Command('add');
const role = (...choices: string[]) => add().addOption(new Option('--role <role>').choices(choices));

function findBreaks(before: Command, after: Command) {
  const [released, today] = [before, after].map((command) =>
    describeCommand(new Command('heddle').addCommand(command)),
  );
  return findCommandBreaks(released, today);
}

test.each([
  ['is gone', add(), new Command('create')],
  ['--adopt is gone', add().option('--adopt'), add()],
  ['--adopt now takes a value', add().option('--adopt'), add().option('--adopt <who>')],
  ['--url is newly required', add().option('--url <url>'), add().requiredOption('--url <url>')],
  ['--key is newly required', add(), add().requiredOption('--key <key>')],
  ['argument 1 is newly required', add().argument('[name]'), add().argument('<name>')],
  ['--role no longer takes admin', role('manager', 'admin'), role('manager')],
  ['--role no longer takes any value', add().option('--role <role>'), role('manager')],
  ['--port has lost its default "1"', add().option('--port <n>', '', '1'), add().option('--port <n>', '', '2')],
  ['--data has lost its env "DATA"', add().addOption(new Option('--data').env('DATA')), add().option('--data')],
])('it finds "heddle add %s"', (problem, before, after) => {
  expect(findBreaks(before, after)).toEqual([`heddle add ${problem}`]);
});

test('a new choice, flag or optional argument breaks nothing', () => {
  expect(findBreaks(role('manager'), role('manager', 'admin').option('--adopt').argument('[name]'))).toEqual([]);
});
