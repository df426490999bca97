import { limits } from '../../../../domain/limits.ts';
import type { CorrectionQuestion } from '../../../../domain/questions/kinds/correction.ts';
import { type Control, CORRECTION_KEYS } from '../control.ts';
import { CorrectionInput } from '../inputs/correction-input.tsx';
import type { KindUi } from './kind-ui.ts';
import { TEXT_COLUMN } from './shared-parts.tsx';
import { createTextControl } from './text.tsx';

export const correctionUi: KindUi<CorrectionQuestion> = {
  createControl(question, { textAt }) {
    const { field } = question;
    const original = textAt(field);
    if (original !== undefined && original.length < limits.feedbackPayloadBytes)
      return createCorrectionControl(original);
    const reason =
      original === undefined ? `No text is shown at ${field}` : `The text at ${field} is too long for an answer`;
    return { ...createTextControl(question), notice: `${reason}, so this starts empty.` };
  },
  canBeProperty: true,
  needsWideForm: true,
  builderFields: [
    {
      name: 'corrects',
      label: 'Starts from the field',
      help: 'Of a conversation, the last assistant message. A queue must show this field.',
      format: 'line',
    },
  ],
  column: TEXT_COLUMN,
  parseFilter: (value) => ({ value }),
  showsAnswersAsJson: false,
  renderAnswer: null,
};

function createCorrectionControl(original: string): Control {
  return {
    answeredBy: 'either',
    renderInput: (props) => <CorrectionInput original={original} {...props} />,
    handleKey(key, value) {
      if (CORRECTION_KEYS.edit.includes(key)) return 'enter-field';
      // The text on screen is accepted, so that this key never wipes an edit.
      return CORRECTION_KEYS.accept.includes(key) ? { value: value ?? original, settled: true } : undefined;
    },
    getHint: () => ({ key: 'Escape', action: 'leave', onlyWhileTyping: true }),
    startingText: original,
    missingMessage: 'Accept this text or edit it.',
  };
}
