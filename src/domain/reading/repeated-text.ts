// Logs often hold one text in several fields: a question beside the messages that ask it, or a reply in both a
// transcript and the output.
import { unwrapJson } from '../calls/embedded-json.ts';
import { isOutputPath, splitPath } from '../calls/paths.ts';
import { stringifyJson } from '../json/json-text.ts';
import type { Message } from '../messages/message.ts';
import { isMetadataPath } from './field-format.ts';
import { getFieldKey, isQuestionKey, isReferencePath, isReplyKey } from './field-names.ts';
import { type DisplayField, getFieldMessages, withMessages } from './fields.ts';

const LOG_KEY = /^(?:(?:\w+[._])*messages|history|trajectory|steps|contents|conversations?)$/;

/** Candidates and expected answers always stay, because it matters that they equal another text. */
export function withoutRepeatedText(fields: DisplayField[], candidatePaths: string[]): DisplayField[] {
  const isCandidate = ({ path }: DisplayField): boolean => candidatePaths.includes(path);
  const compared = fields.filter(({ path }) => !isMetadataPath(path) && !isReferencePath(path));
  const kept = new Set(compared);
  // Of two equal fields, the later is dropped.
  for (const field of compared.filter(mayBeCopy).reverse()) {
    const isRepeated = (other: DisplayField): boolean =>
      other !== field && kept.has(other) && repeats(field, other, isCandidate(other));
    if (!isCandidate(field) && compared.some(isRepeated)) kept.delete(field);
  }
  const isNextQuestion = (field: DisplayField): boolean =>
    kept.has(field) && !isOutputPath(field.path) && isQuestionKey(getFieldKey(field.path)) && getText(field) !== '';
  const reply = [...kept].findLast((field) => isOutputPath(field.path) && !isCandidate(field) && getReply(field));
  return fields.flatMap((field) => {
    if (!kept.has(field)) return compared.includes(field) ? [] : [field];
    const own = getFieldMessages(field);
    // A history ends before the question, so its last reply is an earlier one.
    const isEarlier = /history/i.test(field.path) && fields.some(isNextQuestion);
    const mayHoldReply = reply && own.length > 1 && !isOutputPath(field.path) && !isCandidate(field) && !isEarlier;
    return mayHoldReply && endsWithReply(own, reply) ? [withMessages(field, own.slice(0, -1))] : [field];
  });
}

/** Returns what a message says, without its reasoning and tool calls. */
export function getWords(message: Message | undefined): string {
  return message?.parts.flatMap((part) => (part.kind === 'text' ? [part.text] : [])).join('\n\n') ?? '';
}

/** A field with any other name, such as a model's, means something of its own even if it equals another. */
function mayBeCopy({ path }: DisplayField): boolean {
  return splitPath(path)
    .slice(1)
    .some((key) => isQuestionKey(key) || isReplyKey(key) || LOG_KEY.test(key));
}

function getText({ form }: DisplayField): string {
  return (form.kind === 'content' || form.kind === 'fact') && typeof form.value === 'string' ? form.value.trim() : '';
}

function getReply(field: DisplayField): string {
  const last = getFieldMessages(field).at(-1);
  if (last) return last.role === 'assistant' ? getWords(last).trim() : '';
  return isReplyKey(getFieldKey(field.path)) ? getText(field) : '';
}

/** An output with more turns than the inputs has gone on from them, so its reply is a new one even if it is equal. */
function endsWithReply(messages: Message[], output: DisplayField): boolean {
  const last = messages.at(-1);
  if (last?.role !== 'assistant' || last.parts.some(({ kind }) => kind === 'tool' || kind === 'media')) return false;
  return getFieldMessages(output).length <= messages.length && getWords(last).trim() === getReply(output);
}

function repeats(field: DisplayField, other: DisplayField, isCandidate: boolean): boolean {
  const [isOutput, key, text] = [isOutputPath(field.path), getFieldKey(field.path), getText(field)];
  const isSameSide = isOutput === isOutputPath(other.path);
  const theirs = getFieldMessages(other);
  if (text === '')
    return isSameSide && !isCandidate && mayBeCopy(other) && holdsAllTurns(theirs, getFieldMessages(field));
  if (isOutput && isSameSide && theirs.length > 0 && isReplyKey(key) && text === getReply(other)) return !isCandidate;
  if (!isQuestionKey(key)) return false;
  // A chain returns its inputs beside its answer.
  if (isOutput) return !isSameSide && !isReplyKey(key) && key === getFieldKey(other.path) && text === getText(other);
  // Beside a chat's history, a question is the next turn, even if it was asked before.
  if (!(isSameSide || isCandidate) || /history/i.test(other.path)) return false;
  return theirs.some((turn) => turn.role !== 'assistant' && getWords(turn).trim() === text);
}

function holdsAllTurns(whole: Message[], some: Message[]): boolean {
  if (some.length === 0 || whole.length < some.length) return false;
  // Two logs of one run spell its tool calls differently. Several turns of equal words show that it is one run.
  const comparesTools = some.filter(getWords).length < 3;
  const wanted = some.map((turn) => describeTurn(turn, comparesTools));
  let next = 0;
  for (const turn of whole) if (describeTurn(turn, comparesTools) === wanted[next]) next++;
  return next === some.length;
}

function describeTurn({ role, parts }: Message, withTools: boolean): string {
  const said = parts.flatMap((part): unknown[] => {
    if (part.kind === 'text') return [part.text.trim()];
    if (part.kind === 'media') return [part.source];
    if (part.kind === 'data') return part.isContent ? [part.value] : [];
    return part.kind === 'tool' && withTools ? [part.name, unwrapJson(part.input ?? null), part.result] : [];
  });
  return stringifyJson([role, said]);
}
