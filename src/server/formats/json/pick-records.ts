// These rules decide whether a JSON object is one record, and otherwise which of its sets of records could be meant.
import { findSides, hasProse, looksLikeCall } from '../../../domain/imports/cell-values.ts';
import { isContentName } from '../../../domain/imports/column-words.ts';
import { isOneConversation } from '../../../domain/imports/message-rows.ts';
import { isJsonObject, type Json, type JsonObject } from '../../../domain/json/json.ts';
import { limits } from '../../../domain/limits.ts';
import { asEntries, holdsCalls, type RecordSet } from './find-records.ts';
import { type Outline, toSampleObject } from './json-outline.ts';

const LIST_KEY = /^(data|rows|records|items|examples|instances|samples|results|runs|traces|calls|tasks)$/i;

/** Returns no sets if the object is one record. */
export function pickRecordSets(root: Outline, sets: RecordSet[]): RecordSet[] {
  if (sets[0]?.path.length === 0) return sets;
  const readable = sets.filter(isReadable);
  const usual = findUsualList(root);
  if (usual) return weighUsualList(usual, readable);
  // An object that is too large to be a call must be a wrapper.
  const fields = root.length < limits.callBytes ? toSampleObject(root) : {};
  const content = Object.fromEntries(Object.entries(fields).filter(([key]) => isContentName(key)));
  const texts = Object.fromEntries(Object.entries(content).filter(([, value]) => typeof value === 'string'));
  if (holdsChat(fields) || looksLikeCall(texts, 2)) return [];
  const hasOwnContent =
    Object.keys(texts).length > 0 ||
    Object.values(content).some((value) => isJsonObject(value) && looksLikeCall(value, 1));
  // Beside a question, a list of mere texts is more likely its documents than the file's records.
  if (hasOwnContent) return readable.filter((set) => set.count > 1 && holdsReplies(set));
  const ofObjects = readable.filter(({ samples }) => samples.some((sample) => typeof sample !== 'string'));
  return preferCalls(ofObjects.length > 0 ? ofObjects : readable);
}

/** Finds the list in `{"data": [...], "meta": ...}`, unless a key beside it looks like a call's. */
export function findUsualList({ members }: Outline): RecordSet | undefined {
  const found = [...members].find(([key, { sign, signs }]) => LIST_KEY.test(key) && sign === '[' && signs.has('{'));
  const isCall = [...members.keys()].some((key) => key !== found?.[0] && isContentName(key));
  return found && !isCall ? asEntries(found[1], [found[0]]) : undefined;
}

/** Another list is a rival if it also has a usual name, or is at least as long. */
function weighUsualList(usual: RecordSet, readable: RecordSet[]): RecordSet[] {
  const rivals = preferCalls(readable).filter(
    ({ path, outline, count }) => outline !== usual.outline && (LIST_KEY.test(path.join()) || count >= usual.count),
  );
  return !isReadable(usual) && rivals.some(holdsCalls) ? rivals : [usual, ...rivals];
}

/** A list of whole calls outranks a shorter list of other things, such as the prompts' templates. */
function preferCalls(sets: RecordSet[]): RecordSet[] {
  const most = Math.max(0, ...sets.filter(holdsCalls).map(({ count }) => count));
  return sets.filter((set) => holdsCalls(set) || set.count >= most);
}

function isReadable({ samples }: RecordSet): boolean {
  return samples.some((sample) => hasProse(sample) || looksLikeCall(sample, 1));
}

function holdsReplies(set: RecordSet): boolean {
  const hasReply = (sample: Json): boolean => findSides(sample).has('output');
  return holdsCalls(set) || (LIST_KEY.test(set.path.join()) && set.samples.some(hasReply));
}

function holdsChat(fields: JsonObject): boolean {
  return Object.entries(fields).some(([key, value]) => isOneConversation(value) && !/shot|example|template/i.test(key));
}
