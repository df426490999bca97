#!/usr/bin/env node
import { Command } from 'commander';
import { messageOf } from '../domain/refusal.ts';
import { backupCommand } from './backup.ts';
import { copyCommand } from './copy.ts';
import { exportCommand } from './export.ts';
import { importCommand } from './import.ts';
import { projectCommand } from './project.ts';
import { serveCommand } from './serve.ts';
import { userCommand } from './user.ts';

const program = new Command('heddle').description('A keyboard-first workbench for labelling LLM calls');
const commands = [serveCommand, importCommand, exportCommand, userCommand, projectCommand, backupCommand, copyCommand];
for (const command of commands) program.addCommand(command());

try {
  await program.parseAsync();
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 1;
}
