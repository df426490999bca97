import type { NumberQuestion } from '../../../../domain/questions/kinds/number.ts';
import { createTypedControl } from '../control.ts';
import { NumberInput } from '../inputs/typed-inputs.tsx';
import type { KindUi } from './kind-ui.ts';
import { NUMBER_COLUMN, parseNumberFilter } from './shared-parts.tsx';

export const numberUi: KindUi<NumberQuestion> = {
  createControl: ({ integer, min, max }) =>
    createTypedControl((props) => <NumberInput integer={integer} min={min} max={max} {...props} />),
  canBeProperty: true,
  needsWideForm: false,
  builderFields: [
    { name: 'min', label: 'Lowest', help: 'Empty for no limit', format: 'line' },
    { name: 'max', label: 'Highest', help: 'Empty for no limit', format: 'line' },
    { name: 'tolerance', label: 'Tolerance', help: 'Answers this close agree. Empty for 10%', format: 'line' },
  ],
  column: NUMBER_COLUMN,
  parseFilter: parseNumberFilter,
  showsAnswersAsJson: false,
  renderAnswer: null,
};
