// A new rubric replaces the form while the annotator works. Their next keys must still go where they were meant to.
import { nameInRef } from '../../../../domain/refs.ts';
import { isTextField } from '../../../ui/keys/key-press.ts';
import type { Form, FormQuestion } from '../../../ui/questions/form.ts';

/** Holds the ref of the active question of the form on screen, by that form's draft key. It is null at the note. */
export type FormPlace = Map<string, string | null>;

/** Returns the cursor of the form that is being replaced, if the annotator is typing there or has yet to answer there. */
export function resumeCursor(questions: FormQuestion[], form: Form, ref: string | null | undefined): Form['cursor'] {
  if (ref === undefined) return form.cursor;
  const isTyping = isTextField(document.activeElement);
  if (ref === null) return isTyping ? { index: questions.length, focus: 'field' } : form.cursor;
  const question = questions.find((one) => nameInRef(one.ref) === nameInRef(ref));
  if (!question?.isShown(form.answers) || (!isTyping && question.ref in form.answers)) return form.cursor;
  return { index: questions.indexOf(question), focus: isTyping ? 'field' : 'question' };
}
