import { unwrapJson } from '../calls/embedded-json.ts';
import { toNumber } from '../json/json.ts';
import { asList, asObject, asString } from '../messages/shape.ts';

interface ReadException {
  /** The error's type and message, such as "ValueError: no such order". */
  headline: string;
  /** Empty if none was logged. */
  traceback: string;
}

/** Reads a call's `exception`: the JSON of Weave's Python SDK, a printed Python or JavaScript stack, or any text. */
export function readException(text: string): ReadException {
  const { type, message, traceback, ...others } = asObject(unwrapJson(text));
  if (typeof type === 'string' && typeof message === 'string' && Object.keys(others).length === 0) {
    const frames = asList(traceback).map((frame) => {
      const { filename, line_number, function_name, text: code } = asObject(frame);
      const place = `${asString(filename) ?? '?'}:${toNumber(line_number) ?? '?'} in ${asString(function_name) ?? '?'}`;
      return asString(frame) ?? (asString(code) ? `${place}\n    ${asString(code) ?? ''}` : place);
    });
    return { headline: message ? `${type}: ${message}` : type, traceback: frames.join('\n') };
  }
  const lines = text.trimEnd().split('\n');
  const lastFrame = lines.findLastIndex((line) => line.startsWith('  File "'));
  const raised = lines.findIndex((line, at) => at > lastFrame && /^\S/.test(line));
  if (lastFrame !== -1 && raised !== -1) {
    return { headline: lines.slice(raised).join('\n'), traceback: lines.slice(0, raised).join('\n') };
  }
  const stack = lines.findIndex((line) => /^\s+at /.test(line));
  if (stack < 1) return { headline: text, traceback: '' };
  return { headline: lines.slice(0, stack).join('\n'), traceback: lines.slice(stack).join('\n') };
}
