import type { ChoiceQuestion } from '../../../../domain/questions/kinds/choice.ts';
import { DIGIT_KEYS } from '../control.ts';
import { assignKeys, isItsOwnKey } from '../inputs/keyed-options.ts';
import type { KindUi } from './kind-ui.ts';
import {
  createPickControl,
  createSearchControl,
  OPTIONS_FIELD,
  parseJsonFilter,
  TEXT_COLUMN,
} from './shared-parts.tsx';

export const choiceUi: KindUi<ChoiceQuestion> = {
  createControl({ options }) {
    if (options.length > DIGIT_KEYS.length) return createSearchControl(options, { multiple: false });
    const keyed = assignKeys(options);
    return createPickControl(keyed, keyed.every(isItsOwnKey) ? 'row' : 'list');
  },
  canBeProperty: true,
  needsWideForm: false,
  builderFields: [OPTIONS_FIELD],
  column: TEXT_COLUMN,
  parseFilter: parseJsonFilter,
  showsAnswersAsJson: false,
  renderAnswer: null,
};
