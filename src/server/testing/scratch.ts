import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { scratchRoot } from './scratch-root.ts';

/** Makes a folder that is deleted when the test ends. */
export function scratchDir(): string {
  const dir = mkdtempSync(join(scratchRoot(), 'heddle-test-'));
  onTestFinished(() => rmSync(dir, { recursive: true, force: true }));
  return dir;
}
