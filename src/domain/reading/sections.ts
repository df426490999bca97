import type { Call } from '../calls/call.ts';
import { type Candidate, candidatesOf } from '../calls/candidates.ts';
import { isOutput, parentOf, shownFields, splitPath } from '../calls/paths.ts';
import { isJsonObject } from '../json/json.ts';
import { stringifyJson } from '../json/json-text.ts';
import type { Message } from '../messages/message.ts';
import { CLASS_KEYS } from '../messages/shape.ts';
import { sharedStart } from '../messages/shared-start.ts';
import { withResultsJoined } from '../messages/tool-results.ts';
import { type Field, fieldsOf, fieldsWithin } from './fields.ts';

export type Rival = Candidate & { sections: Section[] };

/** What the viewer shows, from top to bottom. */
export type Section =
  /** `repeated` counts the messages that an output repeats from the inputs. They are shown only in the inputs. */
  | { kind: 'field'; field: Field; repeated?: number }
  /** The same documents as in the field `first`. Chains often pass their documents from field to field. */
  | { kind: 'again'; path: string; first: string }
  | { kind: 'facts'; parent: string; fields: Field[] }
  /** `shared` holds the messages with which all the candidates' conversations begin. */
  | { kind: 'candidates'; shared: Message[]; rivals: Rival[] }
  | { kind: 'error'; text: string };

export function sectionsOf(call: Call, displayFields: string[]): Section[] {
  const candidates = candidatesOf(call, displayFields);
  const paths = candidates.map(({ path }) => path);
  const error = shownError(call, displayFields);
  const fields = fieldsOf(call, displayFields, paths).filter((field) => !(error && givesWayToError(field)));
  const at = fields.findIndex(({ path }) => paths.includes(path));
  const others = fields.filter(({ path }) => !paths.includes(path));
  const sections =
    at === -1
      ? arranged(fields)
      : [...arranged(others.slice(0, at)), compared(candidates), ...arranged(others.slice(at))];
  return error ? [...sections, { kind: 'error', text: error }] : sections;
}

/** Whether every field is missing, null or an empty object. */
export function isBlank(sections: Section[]): boolean {
  return sections.every((section) => {
    const value = section.kind === 'field' ? (section.field.value ?? {}) : true;
    return isJsonObject(value) && Object.keys(value).length === 0;
  });
}

/** Returns the call's error if the display fields include it or the output, in whose place it is shown. */
export function shownError(call: Call, displayFields: string[]): string | null {
  return shownFields(displayFields).some((path) => path === 'exception' || isOutput(path)) ? call.exception : null;
}

export function givesWayToError({ path, value }: Field): boolean {
  return path === 'exception' || (isOutput(path) && (value === undefined || (path === 'output' && value === null)));
}

export function messagesIn({ form }: Field): Message[] {
  return form.kind === 'messages' ? form.messages : [];
}

/**
 * Returns each field's messages, without those that an output repeats from the inputs. At least one message is kept.
 */
export function newMessages(fields: Field[]): Message[][] {
  const given = fields.filter(({ path }) => !isOutput(path)).map(messagesIn);
  return fields.map((field) => {
    const own = messagesIn(field);
    if (own.length < 2 || !isOutput(field.path)) return own;
    const repeated = Math.max(...[given.flat(), ...given].map((earlier) => sharedStart([earlier, own])));
    return own.slice(Math.min(repeated, own.length - 1));
  });
}

function withMessages(field: Field, messages: Message[]): Field {
  return field.form.kind === 'messages' ? { ...field, form: { kind: 'messages', messages } } : field;
}

function sameDocuments({ form: a }: Field, { form: b }: Field): boolean {
  return a.kind === 'documents' && b.kind === 'documents' && stringifyJson(a.documents) === stringifyJson(b.documents);
}

function arranged(all: Field[]): Section[] {
  const fields = all.filter(({ path }) => !CLASS_KEYS.includes(splitPath(path).at(-1) ?? ''));
  const fresh = newMessages(fields);
  const joined = withResultsJoined(fresh);
  const sections: Section[] = [];
  for (const [at, field] of fields.entries()) {
    const [last, parent] = [sections.at(-1), parentOf(field.path)];
    const repeated = messagesIn(field).length - (fresh[at]?.length ?? 0);
    const first = fields.slice(0, at).find((earlier) => sameDocuments(earlier, field));
    if (first) sections.push({ kind: 'again', path: field.path, first: first.path });
    else if (field.form.kind !== 'fact' || parent === '') {
      sections.push({ kind: 'field', field: withMessages(field, joined[at] ?? []), repeated });
    } else if (last?.kind === 'facts' && last.parent === parent) last.fields.push(field);
    else sections.push({ kind: 'facts', parent, fields: [field] });
  }
  return sections;
}

function compared(candidates: Candidate[]): Section {
  const columns = candidates.map(({ path, value }) =>
    fieldsWithin(path, value, { siblings: [], keptWhole: [], depth: 0 }),
  );
  const talks = columns.map(([only, ...others]) => (only && others.length === 0 ? messagesIn(only) : []));
  const shared = Math.max(0, Math.min(sharedStart(talks), ...talks.map(({ length }) => length - 1)));
  const rivals = candidates.map((candidate, at): Rival => {
    const fields = (columns[at] ?? []).map((field): Field => {
      // A one-word candidate is shown as content, not as a setting.
      if (field.path === candidate.path && field.form.kind === 'fact')
        return { ...field, form: { ...field.form, kind: 'content' } };
      return withMessages(field, messagesIn(field).slice(shared));
    });
    return { ...candidate, sections: arranged(fields) };
  });
  return { kind: 'candidates', shared: withResultsJoined([talks[0]?.slice(0, shared) ?? []]).flat(), rivals };
}
