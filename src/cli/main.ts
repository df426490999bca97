#!/usr/bin/env node
import { Command } from 'commander';
import { getErrorMessage } from '../domain/refusal.ts';
import { COMMANDS } from './commands/index.ts';

const program = new Command('heddle').description('A keyboard-first workbench for labelling LLM calls');
const named = process.argv.slice(2).find((argument) => Object.hasOwn(COMMANDS, argument));

try {
  for (const [name, { description, load }] of Object.entries(COMMANDS)) {
    program.addCommand((name === named ? await load() : new Command(name)).description(description));
  }
  await program.parseAsync();
} catch (error) {
  console.error(getErrorMessage(error));
  process.exitCode = 1;
}
