import { levels, type Logger, pino, stdTimeFunctions } from 'pino';

const LEVELS = [...Object.keys(levels.values), 'silent'];
const UNREAD_BYTES_KEPT = 1024 * 1024;

/**
 * A line that cannot be written is dropped, so that a full disk, a closed pipe or a stalled reader cannot stop the
 * server.
 */
function write(line: string): void {
  if (process.stderr.writableLength < UNREAD_BYTES_KEPT) process.stderr.write(line);
}

process.stderr.on('error', () => undefined);

/**
 * The log writes one JSON object per line to standard error. Log ids and route patterns, never the content of a
 * request.
 */
export function openLog(defaultLevel: 'info' | 'warn' = 'info'): Logger {
  const { HEDDLE_LOG_LEVEL: wanted } = process.env;
  const level = wanted?.length ? wanted.toLowerCase() : defaultLevel;
  if (!LEVELS.includes(level)) throw new Error(`HEDDLE_LOG_LEVEL must be one of ${LEVELS.join(', ')}, not "${level}".`);
  return pino(
    { level, base: null, timestamp: stdTimeFunctions.isoTime, formatters: { level: (label) => ({ level: label }) } },
    { write },
  );
}
