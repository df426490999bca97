import { type ComponentType, createElement, type ReactElement, use } from 'react';
import { parseMarks } from '../../../../domain/marks/mark.ts';
import type { MarksQuestion } from '../../../../domain/questions/kinds/marks.ts';
import { lazyComponent } from '../../loading/lazy-component.tsx';
import type { MarksInputProps } from '../../marks/marks-input.tsx';
import type { KindUi } from './kind-ui.ts';
import { parseJsonFilter } from './shared-parts.tsx';

const MarksAnswer = lazyComponent('The marks', async () => (await import('../../marks/marks-answer.tsx')).MarksAnswer);

type Input = ComponentType<MarksInputProps>;

const input: { loading?: Promise<Input>; loaded?: Input } = {};

function loadInput(): Promise<Input> {
  return (input.loading ??= import('../../marks/marks-input.tsx').then((module) => (input.loaded = module.MarksInput)));
}

/** The whole form waits for the code, so that no key finds it half built. Unlike `lazy`, this never waits once it is here. */
function OnDemandInput(props: MarksInputProps): ReactElement {
  return createElement(input.loaded ?? use(loadInput()), props);
}

export const marksUi: KindUi<MarksQuestion> = {
  createControl(question) {
    // A page makes its controls while its first item is still on the way. A failure is shown when the input is drawn.
    loadInput().catch(() => undefined);
    const allowsNone = !question.minItems;
    return {
      answeredBy: 'keys',
      renderInput: (props) => <OnDemandInput question={question} {...props} />,
      // The input itself takes the keys that need the call on the page. One stray key must not wipe the marks.
      handleKey: (key, value) =>
        key === 'N' && allowsNone && parseMarks(value).length === 0 ? { value: [], settled: true } : undefined,
      getHint: () => undefined,
      missingMessage: allowsNone ? 'Mark something, or press N for none.' : 'Mark something.',
    };
  },
  canBeProperty: false,
  needsWideForm: false,
  builderFields: [
    { name: 'options', label: 'Labels', help: 'One to a line, or none', format: 'lines' },
    { name: 'marked', label: 'On the field', help: 'Empty for all shown', format: 'line' },
    { name: 'mostMarks', label: 'Most marks', help: 'Empty for no limit', format: 'line' },
  ],
  column: { width: 220, align: 'left' },
  parseFilter: parseJsonFilter,
  showsAnswersAsJson: false,
  renderAnswer: (question, value) => <MarksAnswer question={question} value={value} />,
};
