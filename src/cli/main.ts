#!/usr/bin/env node
import { Command } from 'commander';
import { getErrorMessage } from '../domain/refusal.ts';
import { backupCommand } from './commands/backup.ts';
import { copyCommand } from './commands/copy.ts';
import { exportCommand } from './commands/export.ts';
import { importCommand } from './commands/import.ts';
import { projectCommand } from './commands/project.ts';
import { pullCommand } from './commands/pull.ts';
import { pushCommand } from './commands/push.ts';
import { resultsCommand } from './commands/results.ts';
import { serveCommand } from './commands/serve.ts';
import { userCommand } from './commands/user.ts';

const program = new Command('heddle').description('A keyboard-first workbench for labelling LLM calls');
const commands = [
  serveCommand,
  importCommand,
  exportCommand,
  resultsCommand,
  pullCommand,
  pushCommand,
  userCommand,
  projectCommand,
  backupCommand,
  copyCommand,
];
for (const command of commands) program.addCommand(command());

try {
  await program.parseAsync();
} catch (error) {
  console.error(getErrorMessage(error));
  process.exitCode = 1;
}
