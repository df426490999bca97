import { getErrorMessage } from '../../../../../domain/refusal.ts';
import { wipeFile } from './wipe-file.ts';

try {
  await wipeFile(process.argv[2] ?? '');
} catch (error) {
  console.error(getErrorMessage(error));
  process.exitCode = 1;
}
