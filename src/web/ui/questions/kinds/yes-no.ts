import type { YesNoQuestion } from '../../../../domain/questions/kinds/yes-no.ts';
import type { KindUi } from './kind-ui.ts';
import { createPickControl, parseJsonFilter } from './shared-parts.tsx';

const OPTIONS = [
  { value: true, label: 'Yes', keys: ['Y', '1'] },
  { value: false, label: 'No', keys: ['N', '2'] },
];

export const yesNoUi: KindUi<YesNoQuestion> = {
  createControl: () => createPickControl(OPTIONS, 'row'),
  canBeProperty: true,
  needsWideForm: false,
  builderFields: [],
  column: { width: 116, align: 'left' },
  parseFilter: parseJsonFilter,
  showsAnswersAsJson: false,
  renderAnswer: null,
};
