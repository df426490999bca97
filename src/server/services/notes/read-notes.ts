import { v5 as derivedUuid } from 'uuid';
import type { readNotes as route } from '../../../domain/contract/notes.ts';
import type { ResponseOf } from '../../../domain/contract/route.ts';
import { groupBy } from '../../../domain/group-by.ts';
import { findFailCondition } from '../../../domain/notes/fail-condition.ts';
import { getNoteReading } from '../../../domain/notes/note-reading.ts';
import type { Note } from '../../../domain/notes/taxonomy.ts';
import { meetsCondition } from '../../../domain/queues/conditions.ts';
import { type Queue, scorerName, toQueueKey } from '../../../domain/queues/queue.ts';
import { finalValue } from '../../../domain/results/final-value.ts';
import { readAnswerValue } from '../../../domain/results/item-answers.ts';
import { sheetScorers } from '../../../domain/results/sheet.ts';
import { loadDistinctNames } from '../accounts/people.ts';
import type { Services } from '../context.ts';
import { resolveScorers } from '../queues/scorers.ts';
import { readSheet } from '../results/read-sheet.ts';
import { loadKinds, loadPlacements } from './grouping-rows.ts';

const ROWS_SAMPLED = 200;

/** Its time grows with the queue, so a server calls it from one of `threadOperations`. */
export async function readNotes(services: Services, queue: Queue): Promise<ResponseOf<typeof route>> {
  const readAt = services.now();
  const notes = await loadNotes(services, queue, null);
  const failures = await loadFailures(services, queue);
  const placements = groupBy(await loadPlacements(services, queue), ({ note_id }) => note_id);
  // The kinds are read last, so that no note is in a kind that is not listed.
  const { kinds } = await loadKinds(services, queue);
  return {
    notes: notes.map((one) => ({
      ...one,
      failed: failures.get(one.item_id) ?? null,
      kind_ids: placements.get(one.id)?.map(({ kind_id }) => kind_id) ?? [],
    })),
    kinds,
    read_at: readAt,
  };
}

export async function detectNotes(services: Services, queue: Queue): Promise<boolean> {
  return (await loadNotes(services, queue, ROWS_SAMPLED)).length > 0;
}

/** Says whether each item failed, by item id. An item without a final verdict has no entry. */
async function loadFailures(services: Services, queue: Queue): Promise<Map<string, boolean>> {
  const scorers = sheetScorers(await resolveScorers(services, queue.project_id, queue));
  const condition = findFailCondition(scorers);
  const verdict = scorers.find(({ object_id }) => object_id === condition?.scorer);
  if (!condition || !verdict) return new Map();
  const { items } = await readSheet(services, queue, [verdict.ref]);
  return new Map(
    items.flatMap((item) => {
      const { value } = finalValue(item, verdict);
      return value === undefined ? [] : [[item.id, meetsCondition(condition, value)] as const];
    }),
  );
}

/** Answers to questions that the queue no longer asks are included, so that a new rubric loses no grouping. */
async function loadNotes(
  services: Services,
  queue: Queue,
  limit: number | null,
): Promise<Omit<Note, 'kind_ids' | 'failed'>[]> {
  const key = toQueueKey(queue);
  const answered = { scorer_refs: await services.store.notes.listAnsweredScorers(key), optional_scorer_refs: [] };
  const sources = new Map(
    (await resolveScorers(services, queue.project_id, answered)).flatMap((scorer) => {
      const reading = getNoteReading(scorer);
      return reading ? [[scorer.ref, { scorer, reading }] as const] : [];
    }),
  );
  const rows = await services.store.notes.readWritten(key, [...sources.keys()], limit);
  const getName = await loadDistinctNames(services, [...new Set(rows.map((row) => row.annotator_id))]);
  const notes = rows.flatMap(({ annotator_id: annotatorId, scorer_ref: ref, payload, ...item }) => {
    const source = sources.get(ref ?? '');
    const value = source ? readAnswerValue(payload) : (payload.note ?? null);
    const texts = source ? source.reading.list(value) : [value].filter((text) => typeof text === 'string');
    return texts
      .filter((text) => text.trim() !== '')
      .map((text) => ({
        ...item,
        // A note that is reworded keeps its id, and so its kinds. One of a list is known only by its text.
        id: derivedUuid(
          JSON.stringify([item.item_id, annotatorId, source?.scorer.object_id, Array.isArray(value) && text]),
          derivedUuid.URL,
        ),
        text,
        is_tag: source?.reading.areTags ?? false,
        question: source ? scorerName(source.scorer) : null,
        author: getName(annotatorId),
      }));
  });
  return [...new Map(notes.map((one) => [one.id, one])).values()].sort(
    (a, b) => a.position - b.position || Number(a.is_tag) - Number(b.is_tag) || (a.id < b.id ? -1 : 1),
  );
}
