import { readShownOrder } from '../../../domain/comparing/shown-order.ts';
import type { JsonObject } from '../../../domain/json/json.ts';
import { readSuggestion } from '../../../domain/judges/suggestions.ts';
import { nameInRef } from '../../../domain/refs.ts';
import { parseRuling } from '../../../domain/results/rulings.ts';
import type { SheetItem, SheetWork } from '../../../domain/results/sheet.ts';
import type { AnswerSheetColumns } from '../../store/interfaces/work-store.ts';
import { getFeedbackCallId } from '../../store/sql/feedback-row.ts';

type AddAnswer = (work: SheetWork, ref: string, payload: JsonObject | undefined) => void;

/** Turns the store's columns into items, and passes each answer to `addAnswer` with the completion that it belongs to. */
export function assembleItems(
  { items: { ids, call_ids: callIds, positions }, progress, answers, rulings }: AnswerSheetColumns,
  addAnswer: AddAnswer,
): SheetItem[] {
  const items = ids.map((id, at): SheetItem => ({
    id,
    call_id: callIds[at] ?? '',
    position: positions[at] ?? 0,
    work: [],
    rulings: [],
  }));
  const byId = new Map<string, SheetItem>();
  for (const item of items) byId.set(item.id, item);

  const completions = new Map<string, Completions>();
  for (const { annotator_id, annotation_state, item_ids: itemIds, counted, durations_ms: durations } of progress) {
    const own: Completions = { callIds: [], work: [] };
    if (annotation_state === 'completed') completions.set(annotator_id, own);
    itemIds.forEach((id, at) => {
      const item = byId.get(id);
      if (!item) return;
      const work = {
        annotator_id,
        annotation_state,
        counted: counted[at] === 1,
        duration_ms: durations[at] ?? null,
        answers: {},
      };
      // A push would make V8 reserve room for 17 entries in every item.
      item.work = item.work.length === 0 ? [work] : item.work.toSpliced(item.work.length, 0, work);
      own.callIds.push(item.call_id);
      own.work.push(work);
    });
  }
  for (const column of answers) {
    const own = completions.get(column.annotator_id);
    if (own) addAnswers(own, column, addAnswer);
  }

  const byCall = new Map(rulings.length > 0 ? items.map((item) => [item.call_id, item]) : []);
  for (const row of rulings) {
    const ruling = parseRuling(row);
    if (ruling) byCall.get(getFeedbackCallId(row) ?? '')?.rulings.push(ruling);
  }
  return items;
}

/** One annotator's completions, in the order in which the store returned them. */
interface Completions {
  callIds: string[];
  work: SheetWork[];
  places?: Map<string, number>;
}

/** Answers mostly come in the order of their completions, so trying the next one first spares most look-ups. */
function addAnswers(
  own: Completions,
  { scorer_ref: ref, call_ids: callIds, payloads }: AnswerSheetColumns['answers'][number],
  addAnswer: AddAnswer,
): void {
  let place = -1;
  callIds.forEach((callId, at) => {
    if (own.callIds[++place] !== callId) {
      own.places ??= new Map(own.callIds.map((id, index) => [id, index]));
      place = own.places.get(callId) ?? -1;
    }
    const work = own.work[place];
    if (work) addAnswer(work, ref, payloads[at]);
    const order = readShownOrder(payloads[at]);
    if (work && order) work.shown_order = order;
    const seen = readSuggestion(payloads[at]);
    if (work && seen) work.suggestions = { ...work.suggestions, [nameInRef(ref)]: seen };
  });
}
