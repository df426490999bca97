import { setTimeout as sleep } from 'node:timers/promises';
import { Command, InvalidArgumentError } from 'commander';
import { z } from 'zod';
import { type CallSelection, callSelection } from '../../domain/calls/call.ts';
import { describeZodError } from '../../domain/describe-zod-error.ts';
import { tryParseJson } from '../../domain/json/json-text.ts';
import { asObject } from '../../domain/messages/shape.ts';
import { getErrorMessage } from '../../domain/refusal.ts';
import { toMicrosecondTime } from '../../domain/time.ts';
import { isPassingStatus } from '../../server/services/outbound/send-request.ts';
import { CallPuller } from '../../server/services/sync/pull-calls.ts';
import { WeaveClient, WeaveError } from '../../server/services/sync/weave-client.ts';
import { projectOption } from '../options/project-option.ts';
import { storeCommand, type StoreOptions, withStore } from '../options/store-options.ts';
import { statusLine } from '../status-line.ts';

const FOLLOW_MS = 5000;

interface PullFlags extends StoreOptions {
  from: string;
  project: string;
  filter?: CallSelection['filter'];
  query?: CallSelection['query'];
  since?: number;
  follow?: boolean;
}

export function pullCommand(): Command {
  return storeCommand('pull')
    .requiredOption('--from <url>', "the trace server's base, such as https://trace.wandb.ai")
    .addOption(projectOption())
    .option(
      '--filter <json>',
      'a filter of /calls/stream_query, such as {"trace_roots_only": true}',
      jsonFlag(callSelection.shape.filter),
    )
    .option('--query <json>', 'a query of /calls/stream_query', jsonFlag(callSelection.shape.query))
    .option('--since <time>', 'only calls that started at this ISO 8601 time or later', parseSince)
    .option('--follow', 'keep copying new calls until stopped')
    .action(pull);
}

function jsonFlag<T>(schema: z.ZodType<T>): (text: string) => T {
  return (text) => {
    const value = tryParseJson(text);
    if (value === undefined) throw new InvalidArgumentError('It is not JSON.');
    const { data, error, success } = schema.safeParse(value);
    if (!success) throw new InvalidArgumentError(describeZodError(error));
    // A misspelt key would otherwise be dropped, and everything would be copied.
    const stray = Object.keys(asObject(value)).find((key) => !Object.hasOwn(data ?? {}, key));
    if (stray) throw new InvalidArgumentError(`It has the unknown key "${stray}".`);
    return data;
  };
}

function parseSince(text: string): number {
  const time = toMicrosecondTime(text);
  if (time) return Date.parse(time) / 1000;
  throw new InvalidArgumentError('A time is like 2026-01-31 or 2026-01-31T09:00:00Z.');
}

function pull({ from, project, filter, query, since = 0, follow, ...options }: PullFlags): Promise<void> {
  const client = new WeaveClient(from, process.env.WANDB_API_KEY);
  return withStore(options, async (context) => {
    const describe = (): string => {
      const [{ matched, added }, { objects, tables, files }] = [puller.counts, puller.attachments.counts];
      return `${matched} matched. Added: ${added} calls, ${objects} objects, ${tables} tables, ${files} files.`;
    };
    const status = statusLine(process.stderr);
    const warn = (message: string): void => {
      status.clear();
      console.error(message);
    };
    const puller: CallPuller = new CallPuller(context, client, {
      projectId: project,
      selection: { filter, query },
      since,
      warn,
      onProgress: () => status.show(describe()),
    });
    await puller.pullRound().finally(status.clear);
    console.log(describe());
    while (follow) {
      await sleep(FOLLOW_MS);
      const { added } = puller.counts;
      try {
        await puller.pullRound().finally(status.clear);
      } catch (error) {
        if (error instanceof WeaveError && !isPassingStatus(error.status)) throw error;
        warn(`${getErrorMessage(error)} Trying again.`);
      }
      if (puller.counts.added > added) console.log(describe());
    }
  });
}
