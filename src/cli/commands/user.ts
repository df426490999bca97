import { Argument, Command, InvalidArgumentError, Option } from 'commander';
import { accountName } from '../../domain/accounts/account.ts';
import { getRole, type Role, role } from '../../domain/accounts/roles.ts';
import { createAccount } from '../../server/services/accounts/accounts.ts';
import { createKey } from '../../server/services/accounts/api-keys.ts';
import { issueResetLink } from '../../server/services/accounts/team.ts';
import type { Context } from '../../server/services/context.ts';
import { projectOption } from '../options/project-option.ts';
import { storeCommand, type StoreOptions, withStore } from '../options/store-options.ts';

interface LinkOptions extends StoreOptions {
  url: string;
}

interface AddOptions extends LinkOptions {
  project?: string;
  role: Role | 'admin';
  adopt?: boolean;
}

function accountCommand(name: string): Command {
  const parseName = (text: string): string => {
    const { data, error } = accountName.safeParse(text);
    if (error) throw new InvalidArgumentError(`${error.issues[0]?.message ?? 'Not a name'}.`);
    return data;
  };
  return storeCommand(name)
    .addArgument(new Argument('<name>', 'the name to log in with').argParser(parseName))
    .option('--url <url>', "the server's address, for the link", 'http://127.0.0.1:4400');
}

export function userCommand(): Command {
  const add = accountCommand('add')
    .description('make an account, or give one a role in a further project; the last line printed is an API key')
    .addOption(projectOption().makeOptionMandatory(false))
    .addOption(new Option('--role <role>', 'what it may do').choices([...role.options, 'admin']).makeOptionMandatory())
    .option('--adopt', "take over the solo person's work")
    .action((name: string, options: AddOptions) => withStore(options, (context) => addUser(context, name, options)));
  const reset = accountCommand('reset')
    .description("print a link that sets an account's password")
    .action((name: string, options: LinkOptions) =>
      withStore(options, async (context) => {
        const account = await context.store.accounts.findByName(name);
        if (!account) throw new Error(`There is no account named "${name}".`);
        console.log(await passwordLink(context, account.id, options));
      }),
    );
  return new Command('user').addCommand(add).addCommand(reset);
}

async function passwordLink(context: Context, id: string, { url }: LinkOptions): Promise<string> {
  return url.replace(/\/+$/, '') + (await issueResetLink(context, id)).path;
}

async function addUser(context: Context, name: string, options: AddOptions): Promise<void> {
  const { project, role: wanted, adopt = false } = options;
  if (wanted !== 'admin' && project === undefined) throw new Error(`The role ${wanted} needs a --project.`);
  const { accounts } = context.store;
  const wasSolo = !(await accounts.exist());
  const known = await accounts.findByName(name);
  const granted = wanted === 'admin' ? 'manager' : wanted;
  let id: string;
  if (known && !adopt && wanted !== 'admin' && project !== undefined && !getRole(known, project)) {
    id = known.id;
    await accounts.setRole(id, project, granted);
    console.log(`${known.name} is now also ${granted} of ${project}.`);
  } else {
    const roles = project === undefined ? {} : { [project]: granted };
    ({ id } = await createAccount(context, { name, admin: wanted === 'admin', roles, password: null, adopt }));
    console.log(`${name} can set a password, once, at ${await passwordLink(context, id, options)}`);
  }
  if (wasSolo)
    console.error(`Log-in is now on.${adopt ? '' : ' An account made with --adopt takes over the solo work.'}`);
  console.log(`API key:\n${(await createKey(context, id, 'Command line')).key}`);
}
