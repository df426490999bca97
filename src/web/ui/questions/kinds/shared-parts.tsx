// Parts that several kinds have in common.
import { tryParseJson } from '../../../../domain/json/json-text.ts';
import { type Json, toNumber } from '../../../../domain/json/json.ts';
import type { Option } from '../../../../domain/questions/options.ts';
import { lazyThemed } from '../../theme/load-themed.tsx';
import { type Control, createTypedControl } from '../control.ts';
import type { KeyedOption } from '../inputs/keyed-options.ts';
import { PickInput } from '../inputs/option-inputs.tsx';
import type { BuilderField } from './kind-ui.ts';

// Few queues have a long list, and its code is large. Put `Suspense` around the whole form, so that no key finds it half built.
const SearchInput = lazyThemed(async () => (await import('../inputs/search-input.tsx')).SearchInput);

export const TEXT_COLUMN = { width: 144, align: 'left' } as const;
export const NUMBER_COLUMN = { width: 116, align: 'right' } as const;

export const OPTIONS_FIELD: BuilderField = {
  name: 'options',
  label: 'Options',
  help: 'One to a line',
  format: 'lines',
};

/** Options are found by typing where there are more of them than keys. */
export function createSearchControl(options: Option[], { multiple }: { multiple: boolean }): Control {
  return createTypedControl((props) => <SearchInput options={options} multiple={multiple} {...props} />);
}

/** One key picks one option, and finishes the question. */
export function createPickControl(options: KeyedOption[], layout: 'row' | 'list'): Control {
  return {
    answeredBy: 'keys',
    renderInput: (props) => <PickInput options={options} layout={layout} {...props} />,
    handleKey(key) {
      const option = options.find(({ keys }) => keys.includes(key));
      return option && { value: option.value, settled: true };
    },
    getHint: () => undefined,
    typedEquivalent: createSearchControl(options, { multiple: false }),
  };
}

export function parseJsonFilter(text: string): { value: Json } {
  return { value: tryParseJson(text) ?? text };
}

export function parseNumberFilter(text: string): { value: Json } | { fault: string } {
  const filter = parseJsonFilter(text);
  return toNumber(filter.value) === undefined ? { fault: 'Enter a number.' } : filter;
}
