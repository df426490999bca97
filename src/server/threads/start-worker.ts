import { extname } from 'node:path';
import { Worker, type WorkerOptions } from 'node:worker_threads';

/** Starts the module `name`, given without its extension, from the folder of the module at `besideUrl`. */
export function startWorker(name: string, besideUrl: string, options: WorkerOptions): Worker {
  // By default each thread would keep tens of megabytes for short-lived values.
  const settings = { resourceLimits: { maxYoungGenerationSizeMb: 8 }, ...options };
  const ending = extname(besideUrl);
  const entry = new URL(name + ending, besideUrl);
  if (ending !== '.ts') return new Worker(entry, settings);
  // When run from source, as in tests, a thread needs its own TypeScript loader.
  const loader = `import('tsx/esm/api').then((tsx) => { tsx.register(); return import(${JSON.stringify(entry)}); })`;
  return new Worker(loader, { ...settings, eval: true });
}
