import type { Json } from '../../../../domain/json/json.ts';
import { hasPick } from '../../../../domain/questions/answer-values.ts';
import type { Option } from '../../../../domain/questions/options.ts';
import { DIGIT_KEYS } from '../control.ts';

export interface KeyedOption extends Option {
  /** The first key is shown on the option. */
  keys: string[];
}

/** Options that are all digits take those digits as keys: `1` must never mean "0". */
export function assignKeys(options: Option[]): KeyedOption[] {
  const digits = options.every(({ label }) => DIGIT_KEYS.includes(label));
  return options.map((option, at) => ({ ...option, keys: digits ? [option.label] : DIGIT_KEYS.slice(at, at + 1) }));
}

export function isItsOwnKey(option: KeyedOption): boolean {
  return option.keys[0] === option.label;
}

/** Switches one pick of a multi-select, and keeps the options' order. With no pick left, the question is not answered. */
export function togglePick(options: Option[], value: Json | undefined, switched: Option): Json | undefined {
  const picked = options.filter((option) => hasPick(value, option.value) !== (option === switched));
  return picked.length > 0 ? picked.map((option) => option.value) : undefined;
}
