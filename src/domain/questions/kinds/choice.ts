import { compareByChoice } from '../../comparing/candidate-options.ts';
import { buildOptionsSchema } from '../draft-fields.ts';
import {
  describeExpectedOption,
  formatOption,
  joinLabels,
  type Option,
  parseOptions,
  readOptionCell,
} from '../options.ts';
import { findPreference, listPreferredPairs } from './preference.ts';
import type { QuestionKind } from './question-kind.ts';
import { judgeAsCategories, measureAsCategories, mergeByMajority, schemaOnly } from './shared-parts.ts';

export interface ChoiceQuestion {
  kind: 'choice';
  options: Option[];
}

const listOptions = ({ options }: ChoiceQuestion): Option[] => options;

/** A choice between A and B is an ordinary choice that can also be exported as preference pairs. */
export const choice: QuestionKind<ChoiceQuestion> = {
  name: 'Single choice',
  recognize(schema) {
    const options = parseOptions(schema);
    return options && { kind: 'choice', options };
  },
  describe: ({ options }) => `${choice.name}: ${joinLabels(options, ', ')}`,
  formatAnswer: ({ options }, value) => formatOption(options, value),
  listOptions,
  sourceField: () => undefined,
  isFreeForm: false,
  checking: schemaOnly,
  merging: mergeByMajority,
  measuring: measureAsCategories(listOptions),
  judging: judgeAsCategories(listOptions),
  importing: {
    readCell: ({ options }, cell) => readOptionCell(options, cell),
    describeExpected: ({ options }) => describeExpectedOption(options),
  },
  notes: null,
  comparing: ({ options }) => compareByChoice(options),
  trainingUse({ options }) {
    const preference = findPreference(options);
    return preference && { file: 'preference', listPairs: (value) => listPreferredPairs(preference, value) };
  },
  drafting: {
    toFields: ({ options }) => ({ options: joinLabels(options, '\n') }),
    startFields: () => ({}),
    buildSchema: buildOptionsSchema,
  },
};
