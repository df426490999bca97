import { createInterface } from 'node:readline';
import { Argument, Command } from 'commander';
import type { Context } from '../../server/services/context.ts';
import { deleteProject, requireProject } from '../../server/services/erasure/delete-project.ts';
import { parseProject } from '../options/project-option.ts';
import { describeLocation, storeCommand, type StoreOptions, withStore } from '../options/store-options.ts';

interface DeleteOptions extends StoreOptions {
  yes?: boolean;
}

export function projectCommand(): Command {
  const remove = storeCommand('delete')
    .description('erase a project and everything in it, even while a server runs')
    .addArgument(new Argument('<entity/project>', 'the project, such as acme/support').argParser(parseProject))
    .option('-y, --yes', 'do not ask for the name to be typed')
    .action((projectId: string, options: DeleteOptions) =>
      withStore(options, (context) => erase(context, projectId, options)),
    );
  return new Command('project').addCommand(remove);
}

async function erase(context: Context, projectId: string, { yes }: DeleteOptions): Promise<void> {
  await requireProject(context, projectId);
  if (!yes) await confirm(context, projectId);
  const { wiped } = await deleteProject(context, projectId);
  console.log(`${projectId} is erased. Earlier backups and exports still hold it.`);
  if (!wiped) console.log('Its bytes are still on the disk. They are removed in the background while a server runs.');
}

async function confirm({ store }: Context, projectId: string): Promise<void> {
  if (!process.stdin.isTTY) throw new Error('Nothing was erased: there is no terminal to confirm on. Add --yes.');
  const calls = await store.calls.count({ project_id: projectId });
  console.error(
    `This erases ${projectId} from ${describeLocation(store.location)}: its calls (${calls}), queues, answers, scorers, datasets, files and roles. It cannot be undone.`,
  );
  if ((await ask("Type the project's name to go on: ")).trim() !== projectId)
    throw new Error(`Nothing was erased: that is not ${projectId}.`);
}

/** Ctrl+C and Ctrl+D give an empty answer. */
async function ask(prompt: string): Promise<string> {
  const terminal = createInterface({ input: process.stdin, output: process.stderr, prompt });
  terminal.prompt();
  try {
    for await (const line of terminal) return line;
    return '';
  } finally {
    terminal.close();
  }
}
