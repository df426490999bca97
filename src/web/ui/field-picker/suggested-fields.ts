import type { FoundPath } from '../../../domain/calls/found-paths.ts';
import { splitPath } from '../../../domain/calls/paths.ts';
import { isOwnObject } from '../../../domain/reading/client-arguments.ts';

const MOST_SUGGESTED_INPUTS = 8;
/** These inputs are suggested before the conversation, whatever their order in the request. */
const READ_FIRST = /^inputs\.(?:tools|system(?:_?(?:prompt|message|instructions?))?)$/i;

/**
 * Suggests the inputs and the output. It never suggests attributes, because imports keep earlier labels there, which
 * would bias an annotator. Inputs are listed one by one so that they can be dropped and reordered, unless some calls
 * lack one of them.
 */
export function suggestedFields(found: FoundPath[]): string[] {
  const whole = found.find(({ path }) => path === 'inputs');
  const keys = found
    .filter(({ path }) => path.startsWith('inputs.') && splitPath(path).length === 2)
    .filter(({ path, type, example }) => !isOwnObject(path, type === 'string' ? example : null))
    .toSorted((a, b) => Number(READ_FIRST.test(b.path)) - Number(READ_FIRST.test(a.path)));
  const oneByOne = keys.length <= MOST_SUGGESTED_INPUTS && keys.every(({ calls }) => calls === whole?.calls);
  const inputs = oneByOne ? keys.map(({ path }) => path) : ['inputs'];
  const hasOutcome = found.some(({ path }) => path === 'output' || path === 'exception');
  return hasOutcome ? [...inputs, 'output'] : inputs;
}

/** Ticks or unticks a path. A ticked path replaces its ancestors and descendants, so that nothing is shown twice. */
export function withFieldToggled(fields: string[], path: string): string[] {
  if (fields.includes(path)) return fields.filter((field) => field !== path);
  const overlaps = (field: string): boolean => field.startsWith(`${path}.`) || path.startsWith(`${field}.`);
  const others = fields.filter((field) => !overlaps(field));
  const at = fields.some(overlaps) ? fields.findIndex(overlaps) : others.length;
  return [...others.slice(0, at), path, ...others.slice(at)];
}
