// A worker thread starts whenever there is work for it, and loading its hundreds of modules took longer than most of that
// work. So after the server is compiled, each worker's file is replaced by one that loads a bundle.
import { rmSync, writeFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { build, normalizePath } from 'vite';

const BUNDLES = resolve('dist/workers');
const WORKERS = {
  import: resolve('dist/server/services/import/worker.js'),
  services: resolve('dist/server/services/off-thread/worker.js'),
  sqlite: resolve('dist/server/store/sqlite/worker.js'),
};

rmSync(BUNDLES, { recursive: true, force: true });
await build({
  configFile: false,
  logLevel: 'warn',
  publicDir: false,
  ssr: { noExternal: ['zod', 'uuid'] },
  build: {
    ssr: true,
    outDir: BUNDLES,
    rolldownOptions: { input: WORKERS, output: { chunkFileNames: 'part-[name].js' } },
  },
  plugins: [
    {
      name: 'keep-module-urls',
      // A module that looks for files beside itself must still find them.
      transform: (code, id) =>
        code.replaceAll(
          'import.meta.url',
          `new URL(/* @vite-ignore */ ${JSON.stringify(normalizePath(relative(BUNDLES, id)))}, import.meta.url).href`,
        ),
    },
  ],
});
for (const [name, file] of Object.entries(WORKERS)) {
  writeFileSync(file, `import '${normalizePath(relative(dirname(file), BUNDLES))}/${name}.js';\n`);
}
