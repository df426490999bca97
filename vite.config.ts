import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { withoutApiDocs } from './scripts/without-api-docs.ts';

const onClickHouse = process.env.HEDDLE_TEST_STORE === 'clickhouse';

const UNIT = ['src/**/*.test.{ts,tsx}', 'e2e/{clients,release}/**/*.test.ts'];

/** `npm test` leaves these out. They run real programs, send random requests to every route, or work through large data. */
const SLOW = [
  'src/cli/**/*.test.ts',
  'e2e/sdks/**/*.test.ts',
  'src/server/routes/bad-requests.test.ts',
  'src/server/services/results/known-answers.test.ts',
];

/** The tests that hold a store to its contract run on both, and then those of ClickHouse alone. */
const ON_CLICKHOUSE = [
  'src/server/routes/endpoints/{activity,annotate,calls,charts,erasure,feedback,files,items,objects,queues,revising,tables}.test.ts',
  'src/server/routes/{annotator-reads,endpoints/{incomplete,lost-access,marks,slot-change,threads}}.test.ts',
  'src/server/services/{import/batch-join,queues/queue-rules,results/read-sheet}.test.ts',
  'src/server/routes/endpoints/{otlp-logs,trace-conversation}.test.ts',
  'src/server/routes/endpoints/{comparing,conditions,estimates,gold,notes,overlap-and-ties,random-order,rubric,tags}.test.ts',
  'src/server/store/{query/calls-query,store-contract}.test.ts',
  'src/web/saving/saving-model.test.ts',
  'src/server/routes/endpoints/{judges,metrics,rules,sign-on,webhooks}.test.ts',
  'src/cli/killed-jobs.test.ts',
  'e2e/sdks/node.test.ts',
  'e2e/clickhouse/*.test.ts',
  'e2e/release/stored-data.test.ts',
  // Mostly of the services above the store, and slow on ClickHouse.
  ...(process.env.HEDDLE_TEST_THOROUGH
    ? ['src/server/routes/{annotator-visibility,endpoints/{accounts,exports,object-labels,results,rulings}}.test.ts']
    : []),
];

export default defineConfig({
  plugins: [react(), withoutApiDocs()],
  // Fonts stay files, so that the Content-Security-Policy need not allow data URLs for them.
  build: { outDir: 'dist/app', assetsInlineLimit: 0, chunkSizeWarningLimit: 1000, reportCompressedSize: false },
  test: {
    projects: onClickHouse
      ? [{ extends: true, test: { name: 'clickhouse', include: ON_CLICKHOUSE, testTimeout: 1_200_000 } }]
      : [
          { extends: true, test: { name: 'unit', include: UNIT, exclude: SLOW } },
          { extends: true, test: { name: 'slow', include: SLOW } },
          {
            extends: true,
            test: { name: 'counterparts', include: ['e2e/counterparts/*.test.ts'], testTimeout: 900_000 },
          },
        ],
    // Test files share their worker's modules, since loading the server anew takes longer than most files' tests.
    isolate: false,
    // Suites run side by side in CI, and one's list of passes would push another's failure out of the log's end.
    reporters: process.env.CI ? 'dot' : 'default',
    maxWorkers: '100%',
    testTimeout: 240_000,
    hookTimeout: 240_000,
  },
});
