// Builds the manual's pages of commands and routes.
import type { Command } from 'commander';
import { COMMANDS } from '../cli/commands/index.ts';
import { storeCommand } from '../cli/options/store-options.ts';
import { contract } from '../domain/contract/index.ts';
import { groupBy } from '../domain/group-by.ts';

const NOTICE = '<!-- `npm run generate` writes this page. -->';

function toTable(header: string[], rows: string[][]): string {
  const lines = [header, header.map(() => '---'), ...rows];
  return lines.map((cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`).join('\n');
}

function describeOptions(command: Command, isListed: (flags: string) => boolean): string {
  const help = command.createHelp();
  const rows = command.options
    .filter(({ flags }) => isListed(flags))
    .map((option) => [`\`${option.flags}\``, (option.mandatory ? 'Required: ' : '') + help.optionDescription(option)]);
  return rows.length > 0 ? toTable(['Option', 'Meaning'], rows) : '';
}

export async function buildCommandsPage(): Promise<string> {
  const shared = storeCommand('any');
  const isOwn = (flags: string): boolean => !shared.options.some((option) => option.flags === flags);
  const describe = (command: Command, name: string): string[] => {
    if (command.commands.length > 0)
      return command.commands.flatMap((child) => describe(child, `${name} ${child.name()}`));
    const text = command.description();
    return [`## ${name}`, `\`${name} ${command.usage()}\` will ${text}.`, describeOptions(command, isOwn)];
  };
  const commands = await Promise.all(
    Object.values(COMMANDS).map(async ({ load, description }) => (await load()).description(description)),
  );
  return [
    '# Commands',
    NOTICE,
    'Every command takes these options, and works while a server runs on the same data.',
    describeOptions(shared, () => true),
    ...commands.flatMap((command) => describe(command, `heddle ${command.name()}`)),
  ].join('\n\n');
}

export function buildRoutesPage(): string {
  const sections = Array.from(
    groupBy(contract, ({ file }) => file),
    ([file, routes]) => {
      const rows = routes.map(({ route }) => [
        `\`${route.method} ${route.path.replace('/annotation_queues/{queue_id}', 'Q')}\``,
        route.access,
        route.summary,
      ]);
      return `## ${file}\n\n${toTable(['Route', 'For', 'Does'], rows)}`;
    },
  );
  const lead =
    '`Q` is `/annotation_queues/{queue_id}`. [The HTTP API](api.md) has the rules, and [openapi.json](openapi.json) has the fields.';
  return ['# Routes', NOTICE, lead, ...sections].join('\n\n');
}
