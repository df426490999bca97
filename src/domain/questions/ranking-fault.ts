import { findCandidates } from '../calls/candidates.ts';
import type { Json } from '../json/json.ts';
import { hasPick, listPicks } from './answer-values.ts';
import type { ShownCall } from './kinds/question-kind.ts';
import { findOptionIndex } from './option-indexes.ts';
import { describeExpectedOption, formatOption, joinLabels, type Option } from './options.ts';

export interface RankedOptions {
  options: Option[];
  /** The options in the order of their letters, if each names a candidate. */
  candidates: Option[] | undefined;
  minItems: number | undefined;
}

/** Returns the options that an item with this many candidates is asked about. */
export function listAskedOptions({ options, candidates, minItems = 0 }: RankedOptions, count: number): Option[] {
  return candidates && count >= 2 ? candidates.slice(0, Math.max(count, minItems)) : options;
}

function describeGap(asked: Option[], value: Json): string | undefined {
  const missing = asked.filter((option) => !hasPick(value, option.value));
  return missing.length > 0 ? `The ranking leaves out ${joinLabels(missing, ', ')}.` : undefined;
}

/** Names a stranger, a repeat or a gap. A ranking of candidates may stop at any letter, since its item may do so too. */
export function findRankingFault(question: RankedOptions, value: Json): string | undefined {
  if (!Array.isArray(value)) return undefined;
  const { options } = question;
  const indexes = value.map((entry) => findOptionIndex(options, entry));
  const quote = (at: number): string => `"${formatOption(options, value[at] ?? null)}"`;
  const stranger = indexes.indexOf(undefined);
  if (stranger >= 0) return `${quote(stranger)} is not ${describeExpectedOption(options)}.`;
  const repeat = indexes.findIndex((index, at) => indexes.indexOf(index) !== at);
  if (repeat >= 0) return `${quote(repeat)} is ranked twice.`;
  return describeGap(listAskedOptions(question, value.length), value);
}

/** A ranking that stops early must reach the call's last candidate. Where none are found, only `minItems` lets it stop. */
export function findGapInCall(question: RankedOptions, value: Json, { call, fields }: ShownCall): string | undefined {
  if (listPicks(value).length === question.options.length) return undefined;
  const count = findCandidates(call, fields).length || (question.minItems ?? 0);
  return describeGap(listAskedOptions(question, count), value);
}
