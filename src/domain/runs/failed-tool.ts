import { isJsonObject, type Json, toNumber } from '../json/json.ts';
import { tryParseJson } from '../json/json-text.ts';
import type { ToolUse } from '../messages/message.ts';

/** Only the start of a result counts, since a result that merely mentions an error has not failed. */
const ERROR_TEXT =
  /^\s*(?:<(?:tool_use_)?error>|traceback \(most recent call last\)|(?:[\w.]*(?:error|exception)|fatal|failed)\s*[:(]|error (?:executing|calling|running|occurred|while)\b|an error occurred|exit code:? [1-9])/i;
const FAILED_STATUS = /^(?:error|fail(?:ed|ure)?)$/i;

/** Whether a tool call failed. Most logs have no flag for that, so the usual forms of an error result count too. */
export function hasToolFailed({ failed, result }: ToolUse): boolean {
  return failed ?? (result !== undefined && isErrorResult(result));
}

function isErrorResult(value: Json): boolean {
  if (typeof value === 'string') {
    const parsed = /^\s*\{/.test(value) ? tryParseJson(value) : undefined;
    return isJsonObject(parsed) ? isErrorResult(parsed) : ERROR_TEXT.test(value.slice(0, 200));
  }
  const block = Array.isArray(value) ? value[0] : undefined;
  if (isJsonObject(block)) return block.type === 'text' && isErrorResult(block.text ?? null);
  if (!isJsonObject(value)) return false;
  const { error, status } = value;
  return (
    (typeof error === 'string'
      ? error !== ''
      : error === true || (isJsonObject(error) && Object.keys(error).length > 0)) ||
    (typeof status === 'string' && FAILED_STATUS.test(status)) ||
    [value.is_error, value.isError].includes(true) ||
    [value.success, value.ok].includes(false) ||
    Boolean(toNumber(value.exit_code ?? value.exitCode ?? value.returncode ?? null))
  );
}
