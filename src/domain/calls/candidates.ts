// Finds the answers that an A/B question compares.
import { groupBy } from '../group-by.ts';
import { isJsonObject, type Json, numberOf } from '../json/json.ts';
import { loggedMessages } from '../messages/conversation.ts';
import { isProse } from '../reading/readable.ts';
import type { Call } from './call.ts';
import { fieldOf, joinPath, shownFields, splitPath } from './paths.ts';

export interface Candidate {
  /** `A`, `B` or `C`, which are the options of the ready-made A/B question. */
  label: string;
  path: string;
  value: Json;
}

interface Entry {
  segments: string[];
  value: Json;
}

const LABELS = ['A', 'B', 'C'];
const DEEPEST = 3;
const ANSWER =
  /^(?:response|answer|output|completion|reply|candidate|generation|summary|translation|conversation|assistant)$/;
const ANSWERS =
  /(?:^|_)(?:responses|answers|outputs|completions|replies|candidates|generations|summaries|translations)$/i;
const QUESTION = /^(?:question|prompt|query|input|user|turn)$/;
const MARK = /^(?:(?:model|system|assistant) )?([a-z]|\d+)(?: text)?$/;
/** A key with one of these words names a part of one answer or a reference answer, rather than an answer's author. */
const NO_AUTHOR =
  /\b(?:id|url|time|date|type|format|text|html|raw|final|short|long|full|name|label|score|rating|status|title|body|notes?|reason(?:ing)?|explanation|rationale|feedback|context|prompt|user|expected|reference|gold|correct|truth|target|ideal)\b/;

/**
 * Finds the two or three competing answers among a call's display fields, if any. They are siblings with similar names,
 * such as `response1` and `response2` or `chosen` and `rejected`, or the entries of a list of answers.
 */
export function candidatesOf(call: Call, displayFields: string[]): Candidate[] {
  let level = shownFields(displayFields).flatMap((path): Entry[] => {
    const value = fieldOf(call, path);
    return value === undefined ? [] : [{ segments: splitPath(path), value }];
  });
  for (let depth = 0; depth < DEEPEST; depth++) {
    const groups = [
      ...grouped(level, ({ segments }) => joinPath(segments.slice(0, -1))).map(likeNamed),
      ...level.map(listed),
    ];
    const rivals = groups.filter(isContest);
    const found = rivals.find(([one]) => one?.segments[0] === 'output') ?? rivals[0];
    if (found)
      return found.map(({ segments, value }, at) => ({ label: LABELS[at] ?? '', path: joinPath(segments), value }));
    level = level.filter(({ value }) => isJsonObject(value)).flatMap(within);
  }
  return [];
}

function isContest(entries: Entry[]): boolean {
  return (
    entries.length >= 2 && entries.length <= LABELS.length && entries.some(({ value }) => numberOf(value) === undefined)
  );
}

function within({ segments, value }: Entry): Entry[] {
  const entries = Array.isArray(value) || isJsonObject(value) ? Object.entries(value) : [];
  return entries.map(([key, entry]) => ({ segments: [...segments, key], value: entry }));
}

function grouped<T>(entries: T[], keyOf: (entry: T) => string): T[][] {
  return [...groupBy(entries, keyOf).values()];
}

function listed(entry: Entry): Entry[] {
  const { segments, value } = entry;
  if (!Array.isArray(value) || value.length > LABELS.length) return [];
  const name = segments.at(-1) ?? '';
  // A model's `choices` are candidates. The choices of a quiz are not, and neither are the turns of one conversation.
  const speakers = loggedMessages(value)?.map(({ role }) => role);
  if (speakers) {
    const areRivals = (name === 'choices' || ANSWERS.test(name)) && speakers.every((role) => role === 'assistant');
    return areRivals ? within(entry) : [];
  }
  const areTexts = value.every((text) => typeof text === 'string') && value.some(isProse);
  if (ANSWERS.test(name)) return areTexts || value.every(isJsonObject) ? within(entry) : [];
  return name === 'output' && value.length === 2 && areTexts ? within(entry) : [];
}

function likeNamed(siblings: Entry[]): Entry[] {
  const named = siblings.map((entry) => {
    const key = (entry.segments.at(-1) ?? '').replace(/[A-Z](?=[a-z])|(?<=[a-z])[A-Z]/g, ' $&').toLowerCase();
    const words: string[] = key.match(/\p{L}+|\d+/gu) ?? [];
    const stem = words.findLast((word) => ANSWER.test(word)) ?? words.find((word) => QUESTION.test(word)) ?? '';
    const tag = words.filter((word) => word !== stem).join(' ');
    return { ...entry, stem, tag, mark: MARK.exec(tag)?.[1] };
  });
  // If the questions are numbered too, the answers are turns of a conversation rather than candidates.
  const hasTurns = named.filter(({ stem, mark }) => QUESTION.test(stem) && mark).length > 1;
  for (const kin of grouped(
    named.filter(({ stem }) => !QUESTION.test(stem)),
    ({ stem }) => stem,
  )) {
    const preferred = ['chosen', 'rejected'].flatMap((word) => kin.find(({ tag }) => tag === word) ?? []);
    if (preferred.length === 2) return preferred;
    const isAnswer = kin[0]?.stem !== '';
    // Keys named just `a` and `b` are candidates only within an output. A key such as `model_a` holds an author's name.
    const marked = kin.filter(
      ({ mark, tag, segments }) =>
        mark && (isAnswer || (tag === mark && segments[0] === 'output' && /[a-z]/.test(mark))),
    );
    if (marked.length > 1 && !hasTurns && (isAnswer || marked.some(({ value }) => isProse(value)))) {
      return marked.toSorted((a, b) => (a.mark ?? '').localeCompare(b.mark ?? '', 'en'));
    }
    const authored = kin.filter(({ tag, mark, value }) => !mark && !NO_AUTHOR.test(tag) && typeof value === 'string');
    const hasOwnAnswer = kin.some(({ tag }) => tag === '');
    if (isAnswer && !hasOwnAnswer && authored.length > 1 && authored.some(({ value }) => isProse(value)))
      return authored;
  }
  return [];
}
