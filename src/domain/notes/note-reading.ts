import type { NoteReading } from '../questions/kinds/question-kind.ts';
import { getKind, parseQuestion } from '../questions/question.ts';
import type { QueueScorer } from '../queues/queue.ts';

/** Returns null if this scorer's answers hold neither notes nor tags. */
export function getNoteReading({ spec }: QueueScorer): NoteReading | null {
  return spec && getKind(parseQuestion(spec.field_schema)).notes;
}

export function isTagsScorer(scorer: QueueScorer): boolean {
  return getNoteReading(scorer)?.areTags ?? false;
}
