import { Command } from 'commander';
import { pushAnswers, type PushCounts } from '../../server/services/sync/push-answers.ts';
import { WeaveClient } from '../../server/services/sync/weave-client.ts';
import { projectOption } from '../options/project-option.ts';
import { storeCommand, type StoreOptions, withStore } from '../options/store-options.ts';
import { statusLine } from '../status-line.ts';

interface PushFlags extends StoreOptions {
  to: string;
  project: string;
  queue: string;
}

export function pushCommand(): Command {
  return storeCommand('push')
    .requiredOption('--to <url>', "the trace server's base, such as https://trace.wandb.ai")
    .addOption(projectOption())
    .requiredOption('--queue <id>', 'the queue')
    .action(push);
}

function describeCounts({ added, replaced, withdrawn, unchanged, without_call: leftOut }: PushCounts): string {
  const missing = leftOut > 0 ? ` Left out: ${leftOut} on calls that the other server does not have.` : '';
  return `Answers: ${added} added, ${replaced} replaced, ${withdrawn} withdrawn, ${unchanged} already there.${missing}`;
}

function push({ to, project, queue, ...options }: PushFlags): Promise<void> {
  const client = new WeaveClient(to, process.env.WANDB_API_KEY);
  return withStore(options, async (context) => {
    const status = statusLine(process.stderr);
    const pushing = pushAnswers(context, client, { project_id: project, queue_id: queue }, (counts) =>
      status.show(describeCounts(counts)),
    );
    console.log(describeCounts(await pushing.finally(status.clear)));
  });
}
