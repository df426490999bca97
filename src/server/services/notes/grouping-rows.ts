// A grouping is kept as feedback rows, so that erasing a call, backups and copies between stores cover it.
import { z } from 'zod';
import { FAILURE_KIND_TYPE, type Feedback, PLACEMENT_TYPE } from '../../../domain/feedback/feedback.ts';
import { type FailureKind, failureKind } from '../../../domain/notes/taxonomy.ts';
import type { Expression } from '../../../domain/query/expression.ts';
import type { Queue } from '../../../domain/queues/queue.ts';
import type { Services } from '../context.ts';

const placement = z.object({ note_id: z.string(), kind_id: z.string() });
export type Placement = z.infer<typeof placement>;

async function loadRows({ store }: Services, queue: Queue, type: string): Promise<Feedback[]> {
  const $and = Object.entries({ feedback_type: type, queue_id: queue.id }).map(([field, value]): Expression => ({
    $eq: [{ $getField: field }, { $literal: value }],
  }));
  return (await store.feedback.query({ project_id: queue.project_id, query: { $expr: { $and } } })).rows;
}

/** Of several rows for one kind, the last stands. */
export async function loadKinds(services: Services, queue: Queue): Promise<{ kinds: FailureKind[]; rows: Feedback[] }> {
  const rows = await loadRows(services, queue, FAILURE_KIND_TYPE);
  const all = rows.flatMap(({ payload }) => failureKind.safeParse(payload).data ?? []);
  const kinds = [...new Map(all.map((kind) => [kind.id, kind])).values()].sort((a, b) => (a.id < b.id ? -1 : 1));
  return { kinds, rows };
}

export async function loadPlacements(services: Services, queue: Queue): Promise<Placement[]> {
  const rows = await loadRows(services, queue, PLACEMENT_TYPE);
  return rows.flatMap(({ payload }) => placement.safeParse(payload).data ?? []);
}
