import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type BetterSqlite from 'better-sqlite3';

/**
 * Version 13 of better-sqlite3 ships its binaries, but crashes Node 20. There, Heddle's install script puts version 12
 * into the folder `node20`. `src` and `dist` have the same depth, so the path is right in both.
 */
const IS_NODE_20 = Number.parseInt(process.versions.node) < 22;

function loadBinding(): typeof BetterSqlite {
  const require = createRequire(import.meta.url);
  const folder = fileURLToPath(new URL('../../../../../node20', import.meta.url));
  const path = IS_NODE_20 ? join(folder, 'node_modules/better-sqlite3') : 'better-sqlite3';
  if (IS_NODE_20 && !existsSync(path)) throw new Error(`On Node 20, first run: npm ci --prefix "${folder}"`);
  // The cast is safe, because both versions export this class.
  return require(path) as typeof BetterSqlite;
}

export const Database = loadBinding();
export type Database = BetterSqlite.Database;
