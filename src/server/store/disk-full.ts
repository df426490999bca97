import { Refusal } from '../../domain/refusal.ts';

// SQLite reports a quota or a limit on file size as a failed write.
const CODES = ['ENOSPC', 'EDQUOT', 'EFBIG', 'SQLITE_FULL', 'SQLITE_IOERR_WRITE', 'SQLITE_IOERR_SHMSIZE'];

export function isDiskFullError(error: unknown): boolean {
  return error instanceof Error && 'code' in error && CODES.includes(String(error.code));
}

export function diskFullRefusal(cause: unknown, disk = "The server's disk"): Refusal {
  return Object.assign(new Refusal(507, `${disk} is full, so nothing was stored.`), { cause });
}
