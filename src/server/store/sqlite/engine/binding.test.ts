import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

// npm drops this field whenever it rewrites the lock file. Without it, `npm ci` runs node-gyp, which needs Python and make.
test('the lock file says that better-sqlite3 has "gypfile": false', () => {
  const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
  expect(packages['node_modules/better-sqlite3'].gypfile).toBe(false);
});
