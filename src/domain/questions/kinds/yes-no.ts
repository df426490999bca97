import { plainText } from '../../json/json-text.ts';
import { type Option, readOptionCell } from '../options.ts';
import type { QuestionKind } from './question-kind.ts';
import { judgeAsCategories, measureAsCategories, mergeByMajority, schemaOnly } from './shared-parts.ts';

export interface YesNoQuestion {
  kind: 'yes-no';
}

export const YES_NO: Option[] = [
  { value: true, label: 'Yes' },
  { value: false, label: 'No' },
];

/** A cell may also say "yes" or "true", which every list of options understands. */
const INITIALS: Option[] = [
  { value: true, label: 'Y' },
  { value: false, label: 'N' },
];

export const yesNo: QuestionKind<YesNoQuestion> = {
  name: 'Yes or no',
  recognize: (schema) => (schema.type === 'boolean' ? { kind: 'yes-no' } : undefined),
  describe: () => yesNo.name,
  formatAnswer: (_, value) => YES_NO.find((option) => option.value === value)?.label ?? plainText(value),
  listOptions: () => [],
  sourceField: () => undefined,
  isFreeForm: false,
  checking: schemaOnly,
  merging: mergeByMajority,
  measuring: measureAsCategories(() => YES_NO),
  judging: { ...judgeAsCategories(() => YES_NO), allowsThreshold: true },
  importing: { readCell: (_, cell) => readOptionCell(INITIALS, cell), describeExpected: () => 'yes or no' },
  notes: null,
  comparing: () => undefined,
  trainingUse: () => undefined,
  drafting: { toFields: () => ({}), startFields: () => ({}), buildSchema: () => ({ schema: { type: 'boolean' } }) },
};
