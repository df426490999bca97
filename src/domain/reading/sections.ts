import type { Call } from '../calls/call.ts';
import type { Candidate } from '../calls/candidates.ts';
import { isOutputPath, parentPath, shownFields, splitPath } from '../calls/paths.ts';
import { isJsonObject } from '../json/json.ts';
import { stringifyJson } from '../json/json-text.ts';
import type { Message } from '../messages/message.ts';
import { CLASS_KEYS } from '../messages/shape.ts';
import { countSharedMessages } from '../messages/shared-messages.ts';
import { joinToolResults } from '../messages/tool-results.ts';
import { type DisplayField, getFieldMessages, splitIntoFields, withMessages } from './fields.ts';
import { readCall } from './read-call.ts';
import { withoutRepeatedText } from './repeated-text.ts';

export type CandidateColumn = Candidate & { sections: Section[] };

/** What the viewer shows, from top to bottom. */
export type Section =
  /** `repeated` counts the messages that an output repeats from the inputs. They are shown only in the inputs. */
  | { kind: 'field'; field: DisplayField; repeated?: number }
  /** The same documents as in the field `first`. Chains often pass their documents from field to field. */
  | { kind: 'again'; path: string; first: string }
  | { kind: 'facts'; parent: string; fields: DisplayField[] }
  /** `shared` holds the messages with which all the candidates' conversations begin. */
  | { kind: 'candidates'; shared: Message[]; candidateColumns: CandidateColumn[] }
  | { kind: 'error'; text: string };

export function buildSections(call: Call, displayFields: string[]): Section[] {
  const { fields: read, candidates } = readCall(call, displayFields);
  const paths = candidates.map(({ path }) => path);
  const error = shownError(call, displayFields);
  const fields = read.filter((field) => !(error && isReplacedByError(field)));
  const at = fields.findIndex(({ path }) => paths.includes(path));
  const others = fields.filter(({ path }) => !paths.includes(path));
  const sections =
    at === -1
      ? toSections(fields)
      : [...toSections(others.slice(0, at)), toCandidatesSection(candidates), ...toSections(others.slice(at))];
  return error ? [...sections, { kind: 'error', text: error }] : sections;
}

/** Whether every field is missing, null or an empty object. */
export function areSectionsEmpty(sections: Section[]): boolean {
  return sections.every((section) => {
    const value = section.kind === 'field' ? (section.field.value ?? {}) : true;
    return isJsonObject(value) && Object.keys(value).length === 0;
  });
}

/** Returns the call's error if the display fields include it or the output, in whose place it is shown. */
export function shownError(call: Call, displayFields: string[]): string | null {
  return shownFields(displayFields).some((path) => path === 'exception' || isOutputPath(path)) ? call.exception : null;
}

export function isReplacedByError({ path, value }: DisplayField): boolean {
  return path === 'exception' || (isOutputPath(path) && (value === undefined || (path === 'output' && value === null)));
}

/**
 * Returns each field's messages, without those that an output repeats from the inputs. At least one message is kept.
 */
export function unrepeatedMessages(fields: DisplayField[]): Message[][] {
  const given = fields.filter(({ path }) => !isOutputPath(path)).map(getFieldMessages);
  return fields.map((field) => {
    const own = getFieldMessages(field);
    if (own.length < 2 || !isOutputPath(field.path)) return own;
    const repeated = Math.max(...[given.flat(), ...given].map((earlier) => countSharedMessages([earlier, own])));
    return own.slice(Math.min(repeated, own.length - 1));
  });
}

function sameDocuments({ form: a }: DisplayField, { form: b }: DisplayField): boolean {
  return a.kind === 'documents' && b.kind === 'documents' && stringifyJson(a.documents) === stringifyJson(b.documents);
}

function toSections(all: DisplayField[]): Section[] {
  const fields = all.filter(({ path }) => !CLASS_KEYS.includes(splitPath(path).at(-1) ?? ''));
  const fresh = unrepeatedMessages(fields);
  const joined = joinToolResults(fresh);
  const sections: Section[] = [];
  for (const [at, field] of fields.entries()) {
    const [last, parent] = [sections.at(-1), parentPath(field.path)];
    const repeated = getFieldMessages(field).length - (fresh[at]?.length ?? 0);
    const first = fields.slice(0, at).find((earlier) => sameDocuments(earlier, field));
    if (first) sections.push({ kind: 'again', path: field.path, first: first.path });
    else if (field.form.kind !== 'fact' || parent === '') {
      sections.push({ kind: 'field', field: withMessages(field, joined[at] ?? []), repeated });
    } else if (last?.kind === 'facts' && last.parent === parent) last.fields.push(field);
    else sections.push({ kind: 'facts', parent, fields: [field] });
  }
  return sections;
}

function toCandidatesSection(candidates: Candidate[]): Section {
  const columns = candidates.map(({ path, value }) =>
    withoutRepeatedText(splitIntoFields(path, value, { siblings: [], keptWhole: [], depth: 0 }), []),
  );
  const talks = columns.map(([only, ...others]) => (only && others.length === 0 ? getFieldMessages(only) : []));
  const shared = Math.max(0, Math.min(countSharedMessages(talks), ...talks.map(({ length }) => length - 1)));
  const candidateColumns = candidates.map((candidate, at): CandidateColumn => {
    const fields = (columns[at] ?? []).map((field): DisplayField => {
      // A one-word candidate is shown as content, not as a setting.
      if (field.path === candidate.path && field.form.kind === 'fact')
        return { ...field, form: { ...field.form, kind: 'content' } };
      return withMessages(field, getFieldMessages(field).slice(shared));
    });
    return { ...candidate, sections: toSections(fields) };
  });
  return { kind: 'candidates', shared: joinToolResults([talks[0]?.slice(0, shared) ?? []]).flat(), candidateColumns };
}
