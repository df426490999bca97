import type { TextQuestion } from '../../../../domain/questions/kinds/text.ts';
import { type Control, createTypedControl } from '../control.ts';
import { TextInput } from '../inputs/typed-inputs.tsx';
import type { KindUi } from './kind-ui.ts';
import { TEXT_COLUMN } from './shared-parts.tsx';

export function createTextControl({ maxLength }: Pick<TextQuestion, 'maxLength'>): Control {
  return createTypedControl((props) => <TextInput maxLength={maxLength} {...props} />);
}

export const textUi: KindUi<TextQuestion> = {
  createControl: createTextControl,
  canBeProperty: true,
  needsWideForm: false,
  builderFields: [{ name: 'maxLength', label: 'Most characters', help: 'Empty for no limit', format: 'line' }],
  column: TEXT_COLUMN,
  parseFilter: (value) => ({ value }),
  showsAnswersAsJson: false,
  renderAnswer: null,
};
