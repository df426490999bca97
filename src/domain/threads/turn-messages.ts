import { isOutputPath, splitPath } from '../calls/paths.ts';
import type { Message, Part } from '../messages/message.ts';
import { type DisplayField, getFieldMessages } from '../reading/fields.ts';
import type { Section } from '../reading/sections.ts';

export interface TurnMessage {
  message: Message;
  /** Whether it may be a copy of an earlier message. Otherwise it is new, even if the same words were said before. */
  mayRepeat: boolean;
}

/** A plain input of this length that returns in every turn is context, and not something that the user said again. */
const LONG_CONTEXT = 200;

/** Reads a turn as messages, its inputs and then its output. A plain input is the user's, and a plain output the assistant's. */
export function readTurnMessages(sections: Section[]): [inputs: TurnMessage[], output: TurnMessage[]] {
  const fields = sections.flatMap(listFields).filter(({ form }) => form.kind !== 'missing' && form.kind !== 'tools');
  const inputs = readSide(
    fields.filter(({ path }) => splitPath(path)[0] === 'inputs'),
    'user',
  );
  const output = readSide(
    fields.filter(({ path }) => splitPath(path)[0] !== 'inputs'),
    'assistant',
  );
  return [inputs, [...output, ...sections.flatMap(readEnding)]];
}

function listFields(section: Section): DisplayField[] {
  if (section.kind === 'field') return [section.field];
  return section.kind === 'facts' ? section.fields : [];
}

function readEnding(section: Section): TurnMessage[] {
  if (section.kind === 'error')
    return [{ message: { role: 'error', parts: [{ kind: 'text', text: section.text }] }, mayRepeat: false }];
  if (section.kind !== 'candidates') return [];
  const replies = section.candidateColumns.flatMap(({ label, sections }) =>
    readSide(sections.flatMap(listFields), 'assistant').map((one) => ({
      ...one,
      message: { ...one.message, name: label },
    })),
  );
  return [...section.shared.map((message) => ({ message, mayRepeat: true })), ...replies];
}

function readSide(all: DisplayField[], role: 'user' | 'assistant'): TurnMessage[] {
  // Settings would interrupt the conversation at every turn, so short values are kept only where there is nothing else.
  const spoken = all.filter(({ path }) => role === 'user' || isOutputPath(path));
  const hasContent = spoken.some(({ form }) => form.kind !== 'fact');
  const fields = all.filter((field) => field.form.kind !== 'fact' || (!hasContent && spoken.includes(field)));
  return fields.flatMap((field): TurnMessage[] => {
    if (field.form.kind === 'messages') {
      const messages = getFieldMessages(field).map((message) => ({ ...message, role: message.role || role }));
      const isHistory = role === 'user' || messages.some((message) => message.role === 'user');
      return messages.map((message, at) => ({
        message,
        mayRepeat: isHistory && !(at === messages.length - 1 && message.role === role),
      }));
    }
    const value = ('value' in field.form ? field.form.value : field.value) ?? null;
    if (value === null || (typeof value === 'object' && Object.keys(value).length === 0)) return [];
    const part: Part = typeof value === 'string' ? { kind: 'text', text: value } : { kind: 'data', value };
    const isContext = role === 'user' && fields.length > 1 && (part.kind !== 'text' || part.text.length > LONG_CONTEXT);
    const isSpoken = spoken.includes(field);
    return [{ message: { role: isSpoken ? role : '', parts: [part] }, mayRepeat: isContext }];
  });
}
