import type { Command } from 'commander';

/** A command's code is loaded only when it is named, so that `heddle --help` answers at once. */
export const COMMANDS: Record<string, { description: string; load: () => Promise<Command> }> = {
  serve: { description: 'serve the app and the API', load: async () => (await import('./serve.ts')).serveCommand() },
  label: {
    description: 'import a file, serve, and open the browser to choose the questions',
    load: async () => (await import('./label.ts')).labelCommand(),
  },
  import: {
    description: "read JSONL, JSON, CSV, TSV, xlsx or Parquet files, or other tools' exports, into calls",
    load: async () => (await import('./import.ts')).importCommand(),
  },
  export: {
    description: "write a queue's answers, or a project's calls, to standard output",
    load: async () => (await import('./export.ts')).exportCommand(),
  },
  results: {
    description: "write a queue's results to standard output, as JSON",
    load: async () => (await import('./results.ts')).resultsCommand(),
  },
  pull: {
    description:
      'copy calls from another Weave server, with their traces, refs and files; the key is read from WANDB_API_KEY',
    load: async () => (await import('./pull.ts')).pullCommand(),
  },
  push: {
    description: "write a queue's answers to another Weave server, as annotations; the key is read from WANDB_API_KEY",
    load: async () => (await import('./push.ts')).pushCommand(),
  },
  user: { description: 'manage accounts', load: async () => (await import('./user.ts')).userCommand() },
  project: { description: 'manage projects', load: async () => (await import('./project.ts')).projectCommand() },
  backup: {
    description: 'write a consistent copy of the SQLite data, even while a server runs',
    load: async () => (await import('./backup.ts')).backupCommand(),
  },
  copy: {
    description: 'copy the SQLite data into an empty ClickHouse database; run it again to resume',
    load: async () => (await import('./copy.ts')).copyCommand(),
  },
};
