import { isImportedAnnotator } from '../../../domain/accounts/imported.ts';
import { type Json, type JsonObject, sameJson } from '../../../domain/json/json.ts';
import { findUnaskedRefs, hasConditions } from '../../../domain/queues/conditions.ts';
import type { Work } from '../../../domain/queues/item.ts';
import type { Queue, QueueScorer } from '../../../domain/queues/queue.ts';
import { nameInRef } from '../../../domain/refs.ts';
import type { Context } from '../context.ts';
import { resolveScorers } from '../queues/scorers.ts';
import { loadCarriedRubrics } from '../rubrics/history.ts';
import { type CheckedItem, checkWork } from '../work/check-work.ts';
import { streamWorkedItems } from './worked-items.ts';

/** What one annotator did on one item. */
export interface AnswerRow extends Pick<Work, 'annotation_state' | 'counted' | 'shown_order' | 'note' | 'duration_ms'> {
  item_id: string;
  call_id: string;
  position: number | null;
  annotator: string;
  /** Whether the answers came from a file. */
  imported: boolean;
  /** By scorer object id. A scorer that was not answered has no key. */
  answers: JsonObject;
  inputs: Json;
  output: Json;
  attributes: Json;
  submitted_at: string | null;
  updated_at: string;
  removed_at: string | null;
  /** The scorer versions that were answered. */
  scorer_refs: string[];
  /** The ids of the required scorers that a completion does not answer. */
  missing_answers: string[];
  /** The ids of the scorers whose answers were written through the feedback routes after the completion. */
  changed_answers: string[];
  /** In a queue with conditions, the ids of the scorers that a completion was not asked. */
  not_asked?: string[];
  /** After a change of rubric, the answers that it reads otherwise or no longer reads, as they were given. */
  original_answers?: JsonObject;
  /** In a queue with gold, whether the item is gold. */
  gold?: boolean;
  /** In a queue that has made suggestions, the ids of the scorers that were answered with one in view. */
  suggested?: string[];
}

export async function* streamAnswerRows(context: Context, queue: Queue): AsyncGenerator<AnswerRow[]> {
  const scorers = await resolveScorers(context, queue.project_id, queue);
  const isCarried = (await loadCarriedRubrics(context, queue)) !== undefined;
  for await (const details of streamWorkedItems(context, queue)) {
    for (const detail of await checkWork(context, queue, details))
      yield toAnswerRows(queue, scorers, detail, isCarried);
  }
}

/**
 * The feedback routes can add an answer to another version of a scorer. It would go under the same id, so it is left
 * out where it would pass for a counted answer, or hide the answer to the queue's own version.
 */
function withoutOtherVersions(refs: string[], { answers, counted }: Work): JsonObject {
  const isOtherVersion = (ref: string): boolean =>
    !refs.includes(ref) && refs.some((own) => nameInRef(own) === nameInRef(ref) && (counted || own in answers));
  return Object.fromEntries(Object.entries(answers).filter(([ref]) => !isOtherVersion(ref)));
}

function keyByScorerId(answers: JsonObject): JsonObject {
  return Object.fromEntries(Object.entries(answers).map(([ref, value]) => [nameInRef(ref), value]));
}

/** Returns the answers to questions that a change of rubric has removed, by scorer object id. */
function listRemovedAnswers(scorers: QueueScorer[], { stored_answers: stored = {} }: Work): JsonObject {
  const removed = Object.entries(keyByScorerId(stored)).filter(
    ([id]) => !scorers.some(({ object_id }) => object_id === id),
  );
  return Object.fromEntries(removed);
}

function listOriginalAnswers({ answers, stored_answers: stored = {} }: Work): JsonObject {
  const carried = keyByScorerId(answers);
  return Object.fromEntries(
    Object.entries(keyByScorerId(stored)).filter(([id, value]) => !sameJson(value, carried[id])),
  );
}

function listUnaskedIds(scorers: QueueScorer[], { annotation_state, answers }: Work): string[] {
  return annotation_state === 'completed' ? Array.from(findUnaskedRefs(scorers, answers), nameInRef) : [];
}

function toAnswerRows(
  queue: Queue,
  scorers: QueueScorer[],
  { item, call, work, slots }: CheckedItem,
  isCarried: boolean,
): AnswerRow[] {
  return work
    .filter((entry) => entry.annotation_state !== 'in_progress')
    .map((entry) => ({ ...entry, answers: withoutOtherVersions(queue.scorer_refs, entry) }))
    .map((entry) => ({
      item_id: item.id,
      call_id: item.call_id,
      position: item.position_in_queue,
      annotator: entry.annotator.name,
      imported: isImportedAnnotator(entry.annotator.id),
      annotation_state: entry.annotation_state,
      counted: entry.counted && item.deleted_at === null,
      answers: { ...listRemovedAnswers(scorers, entry), ...keyByScorerId(entry.answers) },
      shown_order: entry.shown_order,
      note: entry.note,
      inputs: call?.inputs ?? null,
      output: call?.output ?? null,
      attributes: call?.attributes ?? null,
      duration_ms: entry.duration_ms,
      submitted_at: entry.submitted_at,
      updated_at: entry.updated_at,
      removed_at: item.deleted_at,
      scorer_refs: Object.keys(entry.stored_answers ?? entry.answers),
      missing_answers: entry.missing_scorer_refs.map(nameInRef),
      changed_answers: entry.changed_scorer_refs.filter((ref) => ref in entry.answers).map(nameInRef),
      ...(queue.has_gold && { gold: slots === 0 }),
      ...(queue.had_suggestions && { suggested: entry.suggested ?? [] }),
      ...(isCarried && { original_answers: listOriginalAnswers(entry) }),
      ...(hasConditions(queue) && { not_asked: listUnaskedIds(scorers, entry) }),
    }));
}
