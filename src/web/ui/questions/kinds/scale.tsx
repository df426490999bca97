import { listScalePoints, type ScaleQuestion } from '../../../../domain/questions/kinds/scale.ts';
import { createTypedControl } from '../control.ts';
import { assignKeys } from '../inputs/keyed-options.ts';
import { NumberInput } from '../inputs/typed-inputs.tsx';
import type { KindUi } from './kind-ui.ts';
import { createPickControl, NUMBER_COLUMN, parseNumberFilter } from './shared-parts.tsx';

export const scaleUi: KindUi<ScaleQuestion> = {
  createControl(question) {
    const { min, max } = question;
    const digits = min >= 0 && max <= 9 && min <= max ? listScalePoints(question) : undefined;
    if (digits) return createPickControl(assignKeys(digits), 'row');
    return createTypedControl((props) => <NumberInput integer min={min} max={max} {...props} />);
  },
  canBeProperty: true,
  needsWideForm: false,
  builderFields: [
    { name: 'min', label: 'Lowest', format: 'line' },
    { name: 'max', label: 'Highest', format: 'line' },
    { name: 'tolerance', label: 'Tolerance', help: 'Optional. Answers this close agree', format: 'line' },
  ],
  column: NUMBER_COLUMN,
  parseFilter: parseNumberFilter,
  showsAnswersAsJson: false,
  renderAnswer: null,
};
