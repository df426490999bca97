// Reads the commands and the hooks of a checkout, whether it is a release's or today's.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Argument, Command, type Option } from 'commander';

/** A flag or a positional argument. */
export interface Parameter {
  required: boolean;
  takes: 'nothing' | 'a value' | 'an optional value' | 'several values';
  choices?: readonly string[];
  default?: unknown;
  short?: string;
  env?: string;
}

/** By command, such as `heddle user add`, and then by parameter, such as `--role` or `argument 1`. */
export type Commands = Record<string, Record<string, Parameter>>;

function describeOption(option: Option): Parameter {
  const single = option.required ? 'a value' : option.optional ? 'an optional value' : 'nothing';
  return {
    required: option.mandatory && option.defaultValue === undefined,
    takes: option.variadic ? 'several values' : single,
    choices: option.argChoices,
    default: option.defaultValue,
    short: option.short,
    env: option.envVar,
  };
}

function describeArgument({ required, variadic, argChoices, defaultValue }: Argument): Parameter {
  return { required, takes: variadic ? 'several values' : 'a value', choices: argChoices, default: defaultValue };
}

export function describeCommand(command: Command, name = command.name()): Commands {
  const parameters = Object.fromEntries([
    ...command.registeredArguments.map((argument, at) => [`argument ${at + 1}`, describeArgument(argument)]),
    ...command.options.map((option) => [option.long ?? option.short, describeOption(option)]),
  ]);
  const below = command.commands.map((child) => describeCommand(child, `${name} ${child.name()}`));
  return Object.assign({ [name]: parameters }, ...below);
}

/** `folder` is a checkout's `src/cli` or `dist/cli`. */
export async function describeCommands(folder: string, ending: 'ts' | 'js'): Promise<Commands> {
  const { COMMANDS } = await import(pathToFileURL(join(folder, `commands/index.${ending}`)).href);
  const program = new Command('heddle');
  for (const { load } of Object.values<{ load: () => Promise<Command> }>(COMMANDS)) program.addCommand(await load());
  return describeCommand(program);
}

/** Each as `FILE: NAME`, since a program imports a hook from its file. */
export function listHooks(checkout: string): string[] {
  const folder = join(checkout, 'src/web/api/generated');
  return readdirSync(folder).flatMap((file) =>
    Array.from(
      readFileSync(join(folder, file), 'utf8').matchAll(/^export function (\w+)/gm),
      ([, name]) => `${file}: ${name}`,
    ),
  );
}
