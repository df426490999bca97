// Writes a call as plain text for a model, from the same sections that the viewer shows to annotators.
import type { Call } from '../calls/call.ts';
import { plainText } from '../json/json-text.ts';
import type { Json } from '../json/json.ts';
import { parseContent } from '../messages/conversation.ts';
import type { Message, Part } from '../messages/message.ts';
import type { ShownCall } from '../questions/kinds/question-kind.ts';
import type { DisplayField } from '../reading/fields.ts';
import { buildSections, type Section } from '../reading/sections.ts';
import { mergeTurns } from '../threads/merge-turns.ts';

/** `earlierTurns` are the turns of its thread that stand above it. */
export function formatCallAsText({ call, fields }: ShownCall, earlierTurns: Call[] = []): string {
  const sections = buildSections(call, fields);
  const earlier = mergeTurns(
    earlierTurns.map((turn) => buildSections(turn, fields)),
    sections,
  );
  return [
    ...(earlier.length > 0 ? [headed('Earlier turns', formatMessages(earlier))] : []),
    ...sections.map(formatSection),
  ].join('\n\n');
}

function headed(heading: string, text: string): string {
  return `## ${heading}\n${text}`;
}

function formatSection(section: Section): string {
  switch (section.kind) {
    case 'field':
      return headed(section.field.path, formatField(section.field));
    case 'again':
      return headed(section.path, `The same as ${section.first}.`);
    case 'facts':
      return section.fields.map((field) => `${field.path}: ${formatField(field)}`).join('\n');
    case 'error':
      return headed('Error', section.text);
    case 'candidates': {
      const columns = section.candidateColumns.map(({ label, sections }) =>
        headed(`Candidate ${label}`, formatCandidate(sections)),
      );
      return [...(section.shared.length > 0 ? [formatMessages(section.shared)] : []), ...columns].join('\n\n');
    }
  }
}

/** A candidate's own path is left out, since it may name the model that wrote it. */
function formatCandidate(sections: Section[]): string {
  return sections
    .map((section) => (section.kind === 'field' ? formatField(section.field) : formatSection(section)))
    .join('\n\n');
}

function formatField({ form, value }: DisplayField): string {
  switch (form.kind) {
    case 'messages':
      return formatMessages(form.messages);
    case 'documents':
      return form.documents
        .map(({ title, text }, at) => `[Document ${at + 1}${title ? `: ${title}` : ''}]\n${text}`)
        .join('\n\n');
    case 'texts':
      return form.texts.join('\n\n');
    case 'missing':
      return '(none)';
    case 'content':
      return parseContent(form.value).map(formatPart).join('\n');
    case 'tools':
      return formatValue(value ?? null);
    case 'fact':
    case 'data':
      return formatValue(form.value);
  }
}

function formatMessages(messages: Message[]): string {
  return messages
    .map(({ role, name, parts }) =>
      [`[${[role, name].filter(Boolean).join(' ') || 'message'}]`, ...parts.map(formatPart)].join('\n'),
    )
    .join('\n\n');
}

function formatPart(part: Part): string {
  switch (part.kind) {
    case 'text':
      return part.text;
    case 'reasoning':
      return `(Reasoning: ${part.text})`;
    case 'data':
      return formatValue(part.value);
    case 'media':
      return `(Attached, and not shown here: ${part.name ?? part.type})`;
    case 'tool': {
      const use = part.input === undefined ? [] : [`Tool call: ${part.name ?? ''} ${formatValue(part.input)}`];
      const result =
        part.result === undefined ? [] : [`Tool ${part.failed ? 'error' : 'result'}: ${formatValue(part.result)}`];
      return [...use, ...result].join('\n');
    }
  }
}

/** A file within data would be thousands of meaningless tokens. */
function formatValue(value: Json): string {
  return plainText(value).replace(/data:([\w/.+-]+);base64,[\w+/=]+/g, '($1)');
}
