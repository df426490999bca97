import type { JsonObject } from '../../../../domain/json/json.ts';
import type { KindId, QuestionsByKind } from '../../../../domain/questions/kinds/registry.ts';
import { type Question, parseQuestion } from '../../../../domain/questions/question.ts';
import type { Control } from '../control.ts';
import { choiceUi } from './choice.ts';
import { correctionUi } from './correction.tsx';
import type { ControlContext, KindUi } from './kind-ui.ts';
import { marksUi } from './marks.tsx';
import { multiSelectUi } from './multi-select.tsx';
import { numberUi } from './number.tsx';
import { otherUi } from './other.tsx';
import { rankingUi } from './ranking.tsx';
import { scaleUi } from './scale.tsx';
import { tagsUi } from './tags.tsx';
import { textUi } from './text.tsx';
import { yesNoUi } from './yes-no.ts';

const kindUis: { [Id in KindId]: KindUi<QuestionsByKind[Id]> } = {
  'yes-no': yesNoUi,
  choice: choiceUi,
  multi: multiSelectUi,
  tags: tagsUi,
  ranking: rankingUi,
  scale: scaleUi,
  number: numberUi,
  text: textUi,
  correction: correctionUi,
  marks: marksUi,
  other: otherUi,
};

/** The scorer builder offers the kinds in this order. The cast restores the type that `Object.keys` forgets. */
export const kindIds = Object.keys(kindUis) as KindId[];

/** Returns the UI for a question, or for the builder's draft of one. Pass it only that same question. */
export function getKindUi({ kind }: { kind: KindId }): KindUi<Question> {
  return kindUis[kind];
}

export function createControl(question: Question, textAt: ControlContext['textAt']): Control {
  return getKindUi(question).createControl(question, { textAt, createPropertyControl });
}

/** Every property of an object is answered by typing, so that Tab leads through them all. */
function createPropertyControl(schema: JsonObject): Control | undefined {
  const question = parseQuestion(schema);
  if (!getKindUi(question).canBeProperty) return undefined;
  const control = createControl(question, () => undefined);
  return control.typedEquivalent ?? control;
}
