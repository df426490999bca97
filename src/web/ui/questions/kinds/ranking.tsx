import type { RankingQuestion } from '../../../../domain/questions/kinds/ranking.ts';
import { findRankingFault } from '../../../../domain/questions/ranking-fault.ts';
import { readRanking } from '../../../../domain/questions/read-ranking.ts';
import { assignKeys } from '../inputs/keyed-options.ts';
import { rankNext } from '../inputs/rank-next.ts';
import { RankingInput } from '../inputs/ranking-input.tsx';
import type { KindUi } from './kind-ui.ts';
import { OPTIONS_FIELD, TEXT_COLUMN } from './shared-parts.tsx';

export const rankingUi: KindUi<RankingQuestion> = {
  createControl(question) {
    const options = assignKeys(question.options);
    return {
      answeredBy: 'keys',
      renderInput: (props) => <RankingInput options={options} {...props} />,
      handleKey(key, value) {
        const option = options.find(({ keys }) => keys.includes(key));
        return option && rankNext(options, value, option);
      },
      getHint: () => ({ key: 'Backspace', action: 'clear' }),
    };
  },
  canBeProperty: false,
  needsWideForm: false,
  builderFields: [
    { ...OPTIONS_FIELD, help: 'Up to nine, one to a line. The letters A, B, C stand for an item’s candidates.' },
  ],
  column: { ...TEXT_COLUMN, width: 200 },
  parseFilter(text, question) {
    const value = readRanking(question.options, text);
    if (!value?.length) return { fault: 'List the options from best to worst, with > between them.' };
    const fault = findRankingFault(question, value);
    return fault ? { fault } : { value };
  },
  showsAnswersAsJson: false,
  renderAnswer: null,
};
