import type { MultiSelectQuestion } from '../../../../domain/questions/kinds/multi-select.ts';
import { DIGIT_KEYS } from '../control.ts';
import { assignKeys, togglePick } from '../inputs/keyed-options.ts';
import { ToggleInput } from '../inputs/option-inputs.tsx';
import type { KindUi } from './kind-ui.ts';
import { createSearchControl, OPTIONS_FIELD, parseJsonFilter, TEXT_COLUMN } from './shared-parts.tsx';

export const multiSelectUi: KindUi<MultiSelectQuestion> = {
  createControl(question) {
    const search = createSearchControl(question.options, { multiple: true });
    if (question.options.length > DIGIT_KEYS.length) return search;
    const options = assignKeys(question.options);
    const allowsNone = !question.minItems;
    return {
      answeredBy: 'keys',
      renderInput: (props) => <ToggleInput options={options} allowsNone={allowsNone} {...props} />,
      handleKey(key, value) {
        const option = options.find(({ keys }) => keys.includes(key));
        if (option) return { value: togglePick(options, value, option), settled: false };
        return key === 'N' && allowsNone ? { value: [], settled: true } : undefined;
      },
      getHint: () => ({ key: 'ArrowDown', action: 'next' }),
      typedEquivalent: search,
    };
  },
  canBeProperty: true,
  needsWideForm: false,
  builderFields: [OPTIONS_FIELD],
  column: TEXT_COLUMN,
  parseFilter: parseJsonFilter,
  showsAnswersAsJson: false,
  renderAnswer: null,
};
