const LOG_EVERY_MS = 30_000;

/** On a terminal, it makes a line that rewrites itself. In a log, a long task gets a new line twice a minute. */
export function statusLine(
  out: NodeJS.WriteStream,
  { inLogs = true } = {},
): { show: (text: string) => void; clear: () => void } {
  let shown = '';
  let loggedAt = Date.now();
  const show = (text: string): void => {
    if (out.isTTY && text !== shown) out.write(`\r${' '.repeat(shown.length)}\r${text}`);
    else if (!out.isTTY && inLogs && text !== '' && Date.now() - loggedAt > LOG_EVERY_MS) {
      out.write(`${text}\n`);
      loggedAt = Date.now();
    }
    shown = text;
  };
  return { show, clear: () => show('') };
}
