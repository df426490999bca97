import type { TagsQuestion } from '../../../../domain/questions/kinds/tags.ts';
import { listTags, tidyTag } from '../../../../domain/questions/tag-lists.ts';
import { createTypedControl } from '../control.ts';
// The input is not loaded on demand, since a condition may bring it up between two keys.
import { TagsInput } from '../inputs/tags-input.tsx';
import type { KindUi } from './kind-ui.ts';
import { TEXT_COLUMN } from './shared-parts.tsx';

export const tagsUi: KindUi<TagsQuestion> = {
  createControl({ minItems }) {
    const allowsNone = !minItems;
    return {
      ...createTypedControl((props) => <TagsInput allowsNone={allowsNone} {...props} />),
      handleKey: (key, value) =>
        key === 'N' && allowsNone && listTags(value).length === 0 ? { value: [], settled: true } : undefined,
      missingMessage: allowsNone ? 'Type a tag, or choose “No tags”.' : 'Type a tag.',
    };
  },
  canBeProperty: true,
  needsWideForm: false,
  builderFields: [],
  column: TEXT_COLUMN,
  parseFilter: (text) => (tidyTag(text) === '' ? { fault: 'Enter a tag.' } : { value: tidyTag(text) }),
  showsAnswersAsJson: false,
  renderAnswer: null,
};
