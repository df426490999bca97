import { choice } from './choice.ts';
import { correction } from './correction.ts';
import { marks } from './marks.ts';
import { multiSelect } from './multi-select.ts';
import { number } from './number.ts';
import { other } from './other.ts';
import type { QuestionKind } from './question-kind.ts';
import { ranking } from './ranking.ts';
import { scale } from './scale.ts';
import { tags } from './tags.ts';
import { text } from './text.ts';
import { yesNo } from './yes-no.ts';

/** A schema belongs to the first kind that recognises it, so a narrow kind stands before the wider one that it refines. */
const kinds = {
  marks,
  choice,
  'yes-no': yesNo,
  scale,
  number,
  correction,
  text,
  tags,
  ranking,
  multi: multiSelect,
  other,
};

export type KindId = keyof typeof kinds;

/** The data that each kind reads from a schema. */
export type QuestionsByKind = { [Id in KindId]: NonNullable<ReturnType<(typeof kinds)[Id]['recognize']>> };

/** What a scorer's `field_schema` asks. */
export type Question = QuestionsByKind[KindId];

/** This type also checks that each kind is registered under the id that its questions carry. */
export const questionKinds: { [Id in KindId]: QuestionKind<QuestionsByKind[Id] & { kind: Id }> } = kinds;

/** Returns the rules for a question, or for the builder's draft of one. Pass them only that same question. */
export function getKind({ kind }: { kind: KindId }): QuestionKind<Question> {
  return questionKinds[kind];
}
