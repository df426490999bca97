// Finds the answers that an A/B question or a ranking compares.
import { LETTERS } from '../comparing/shown-order.ts';
import { groupBy } from '../group-by.ts';
import { isJsonObject, type Json, toNumber } from '../json/json.ts';
import { parseMessages } from '../messages/conversation.ts';
import { isProse } from '../reading/logged-value.ts';
import type { Call } from './call.ts';
import { getCallField, joinPath, shownFields, splitPath } from './paths.ts';

export interface Candidate {
  /** A letter from `A`, as in the options of the ready-made comparisons. */
  label: string;
  path: string;
  value: Json;
}

interface Entry {
  segments: string[];
  value: Json;
}

const MAX_DEPTH = 3;
export const ANSWER =
  /^(?:response|answer|output|completion|reply|candidate|generation|summary|translation|conversation|assistant)$/;
const ANSWERS =
  /(?:^|_)(?:responses|answers|outputs|completions|replies|candidates|generations|summaries|translations)$/i;
const QUESTION = /^(?:question|prompt|query|input|user|turn)$/;
const MARK = /^(?:(?:model|system|assistant) )?([a-z]|\d+)(?: text)?$/;
/** A key with one of these words names a part of one answer or a reference answer, rather than an answer's author. */
const NO_AUTHOR =
  /\b(?:id|url|time|date|type|format|text|html|raw|final|short|long|full|name|label|score|rating|status|title|body|notes?|reason(?:ing)?|explanation|rationale|feedback|context|prompt|user|expected|reference|gold|correct|truth|target|ideal)\b/;

/**
 * Finds the two to nine competing answers among a call's display fields, if any. They are siblings with similar names,
 * such as `response1` and `response2` or `chosen` and `rejected`, or the entries of a list of answers.
 */
export function findCandidates(call: Call, displayFields: string[]): Candidate[] {
  let level = shownFields(displayFields).flatMap((path): Entry[] => {
    const value = getCallField(call, path);
    return value === undefined ? [] : [{ segments: splitPath(path), value }];
  });
  for (let depth = 0; depth < MAX_DEPTH; depth++) {
    const groups = [
      ...groupValues(level, ({ segments }) => joinPath(segments.slice(0, -1))).map(similarlyNamedCandidates),
      ...level.map(listedCandidates),
    ];
    const candidateGroups = groups.filter(areCandidates);
    const found = candidateGroups.find(([one]) => one?.segments[0] === 'output') ?? candidateGroups[0];
    if (found)
      return found.map(({ segments, value }, at) => ({ label: LETTERS[at] ?? '', path: joinPath(segments), value }));
    level = level.filter(({ value }) => isJsonObject(value)).flatMap(childEntries);
  }
  return [];
}

function areCandidates(entries: Entry[]): boolean {
  return (
    entries.length >= 2 &&
    entries.length <= LETTERS.length &&
    entries.some(({ value }) => toNumber(value) === undefined)
  );
}

function childEntries({ segments, value }: Entry): Entry[] {
  const entries = Array.isArray(value) || isJsonObject(value) ? Object.entries(value) : [];
  return entries.map(([key, entry]) => ({ segments: [...segments, key], value: entry }));
}

function groupValues<T>(entries: T[], getKey: (entry: T) => string): T[][] {
  return [...groupBy(entries, getKey).values()];
}

function listedCandidates(entry: Entry): Entry[] {
  const { segments, value } = entry;
  if (!Array.isArray(value) || value.length > LETTERS.length) return [];
  const name = segments.at(-1) ?? '';
  // A model's `choices` are candidates. The choices of a quiz are not, and neither are the turns of one conversation.
  const speakers = parseMessages(value)?.map(({ role }) => role);
  if (speakers) {
    const areAnswers = (name === 'choices' || ANSWERS.test(name)) && speakers.every((role) => role === 'assistant');
    return areAnswers ? childEntries(entry) : [];
  }
  const areTexts = value.every((text) => typeof text === 'string') && value.some(isProse);
  if (ANSWERS.test(name)) return areTexts || value.every(isJsonObject) ? childEntries(entry) : [];
  return name === 'output' && value.length === 2 && areTexts ? childEntries(entry) : [];
}

function similarlyNamedCandidates(siblings: Entry[]): Entry[] {
  const named = siblings.map((entry) => {
    const key = (entry.segments.at(-1) ?? '').replace(/[A-Z](?=[a-z])|(?<=[a-z])[A-Z]/g, ' $&').toLowerCase();
    const words: string[] = key.match(/\p{L}+|\d+/gu) ?? [];
    const stem = words.findLast((word) => ANSWER.test(word)) ?? words.find((word) => QUESTION.test(word)) ?? '';
    const tag = words.filter((word) => word !== stem).join(' ');
    return { ...entry, stem, tag, mark: MARK.exec(tag)?.[1] };
  });
  // If the questions are numbered too, the answers are turns of a conversation rather than candidates.
  const hasTurns = named.filter(({ stem, mark }) => QUESTION.test(stem) && mark).length > 1;
  for (const sameStem of groupValues(
    named.filter(({ stem }) => !QUESTION.test(stem)),
    ({ stem }) => stem,
  )) {
    const preferred = ['chosen', 'rejected'].flatMap((word) => sameStem.find(({ tag }) => tag === word) ?? []);
    if (preferred.length === 2) return preferred;
    const isAnswer = sameStem[0]?.stem !== '';
    // Keys named just `a` and `b` are candidates only within an output. A key such as `model_a` holds an author's name.
    const marked = sameStem.filter(
      ({ mark, tag, segments }) =>
        mark && (isAnswer || (tag === mark && segments[0] === 'output' && /[a-z]/.test(mark))),
    );
    if (marked.length > 1 && !hasTurns && (isAnswer || marked.some(({ value }) => isProse(value)))) {
      return marked.toSorted((a, b) => (a.mark ?? '').localeCompare(b.mark ?? '', 'en', { numeric: true }));
    }
    const authored = sameStem.filter(
      ({ tag, mark, value }) => !mark && !NO_AUTHOR.test(tag) && typeof value === 'string',
    );
    const hasOwnAnswer = sameStem.some(({ tag }) => tag === '');
    if (isAnswer && !hasOwnAnswer && authored.length > 1 && authored.some(({ value }) => isProse(value)))
      return authored;
  }
  return [];
}
