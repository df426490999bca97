// The one reading of a call, from which the viewer, corrections and training exports all start.
import type { Call } from '../calls/call.ts';
import { type Candidate, findCandidates } from '../calls/candidates.ts';
import { getCallField, isWithinPath, shownFields } from '../calls/paths.ts';
import { CLASS_KEYS } from '../messages/shape.ts';
import { isOwnObject, isPlaceholder, withoutPlaceholders } from './client-arguments.ts';
import { getFieldKey } from './field-names.ts';
import { type DisplayField, readDisplayFields } from './fields.ts';
import { withoutRepeatedText } from './repeated-text.ts';

export interface CallReading {
  /** What there is to read, with each text once. Each candidate is exactly one of these fields. */
  fields: DisplayField[];
  candidates: Candidate[];
}

export function readCall(call: Call, displayFields: string[]): CallReading {
  const candidates = findCandidates(call, displayFields);
  const paths = candidates.map(({ path }) => path);
  const chosen = shownFields(displayFields);
  // A method's own object is shown only to those who ask for it by its path.
  const hidden = findOwnObjects(call).filter((own) => !chosen.some((path) => isWithinPath(path, own)));
  const fields = readDisplayFields(call, displayFields, paths)
    .filter(({ path }) => !CLASS_KEYS.includes(getFieldKey(path)) && !hidden.some((own) => isWithinPath(path, own)))
    .flatMap(withoutUnsetArguments);
  return { fields: withoutRepeatedText(fields, paths), candidates };
}

/** Returns the paths of the inputs that hold a method's own object. */
export function findOwnObjects(call: Call): string[] {
  return ['inputs.self', 'inputs.cls'].filter((path) => isOwnObject(path, getCallField(call, path)));
}

function withoutUnsetArguments(field: DisplayField): DisplayField[] {
  const { path, value, form } = field;
  if (!path.startsWith('inputs.')) return [field];
  if (isPlaceholder(getFieldKey(path), value)) return [];
  if (form.kind !== 'data' && form.kind !== 'fact') return [field];
  const kept = withoutPlaceholders(form.value);
  if (kept === form.value) return [field];
  return Object.keys(kept ?? {}).length > 0 ? [{ path, value: kept, form: { ...form, value: kept } }] : [];
}
