import type { CopyReport } from '../../store/copy/copy-store.ts';
import type { ClickHouseLocation, SqliteLocation } from '../../store/store.ts';

/** Both engines are loaded only now, so that no other command waits for them. */
export async function copyToClickHouse(
  from: SqliteLocation,
  to: ClickHouseLocation,
  onStep: (step: string) => void,
): Promise<CopyReport> {
  return (await import('../../store/copy/copy-store.ts')).copyStore(from, to, onStep);
}
