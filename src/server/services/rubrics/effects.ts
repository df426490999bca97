import { isImportedAnnotator } from '../../../domain/accounts/imported.ts';
import { mayWorkInQueue } from '../../../domain/accounts/roles.ts';
import { increaseCount } from '../../../domain/counts.ts';
import type { Queue } from '../../../domain/queues/queue.ts';
import { carryStoredAnswers, findCurrentScorer } from '../../../domain/rubrics/carry.ts';
import type { Rubric, RubricEffects } from '../../../domain/rubrics/rubric.ts';
import { loadPeople } from '../accounts/people.ts';
import type { Services } from '../context.ts';
import type { SheetCompletion } from './stored-sheet.ts';

/** Returns those of these people who can be asked: they may still work in the queue, and did not come from a file. */
export async function findReachable({ store }: Services, queue: Queue, ids: string[]): Promise<Set<string>> {
  const people = ids.filter((id) => !isImportedAnnotator(id));
  // Without accounts, the solo user may do everything.
  if (people.length === 0 || !(await store.accounts.exist())) return new Set(people);
  const accounts = await store.accounts.read(people);
  return new Set(accounts.filter((account) => account.active && mayWorkInQueue(account, queue)).map(({ id }) => id));
}

/** Adds up what the last of `rubrics` means for a queue's completions. */
export class EffectsTally {
  readonly #rubrics: readonly Rubric[];
  readonly #before: readonly Rubric[];
  readonly #followUps: { itemId: string; annotatorId: string }[] = [];
  #carried = 0;
  #dropped = 0;

  constructor(rubrics: readonly Rubric[]) {
    this.#rubrics = rubrics;
    this.#before = rubrics.slice(0, -1);
  }

  add({ item, work, isActive, stored, carried: { answers, ask } }: SheetCompletion): void {
    if (!isActive) return;
    if (ask.length > 0) this.#followUps.push({ itemId: item.id, annotatorId: work.annotator_id });
    const standing = Object.keys(answers).length;
    this.#carried += standing;
    if (standing === stored.length) return;
    for (const ref of Object.keys(carryStoredAnswers(this.#before, stored)))
      if (answers[findCurrentScorer(this.#rubrics, ref)?.ref ?? ''] === undefined) this.#dropped++;
  }

  async report(services: Services, queue: Queue): Promise<RubricEffects> {
    const counts = new Map<string, number>();
    for (const { annotatorId } of this.#followUps) increaseCount(counts, annotatorId);
    const ids = [...counts.keys()];
    const [reachable, getPerson] = await Promise.all([findReachable(services, queue, ids), loadPeople(services, ids)]);
    const people = Array.from(counts, ([id, follow_ups]) => ({ annotator: getPerson(id), follow_ups })).sort(
      (a, b) => b.follow_ups - a.follow_ups || a.annotator.name.localeCompare(b.annotator.name),
    );
    const asked = this.#followUps.filter(({ annotatorId }) => reachable.has(annotatorId));
    return {
      follow_ups: asked.length,
      items: new Set(asked.map(({ itemId }) => itemId)).size,
      annotators: people.filter(({ annotator }) => reachable.has(annotator.id)),
      unreachable: this.#followUps.length - asked.length,
      unreachable_annotators: people.filter(({ annotator }) => !reachable.has(annotator.id)),
      carried_answers: this.#carried,
      dropped_answers: this.#dropped,
    };
  }
}
