import { type Json, sameJson } from '../../../../domain/json/json.ts';
import { hasPick, listPicks } from '../../../../domain/questions/answer-values.ts';
import type { Option } from '../../../../domain/questions/options.ts';

/**
 * Gives an option the next place, or takes its place away if it has one. The last place fills itself, and a pick on a
 * finished ranking starts a new one.
 */
export function rankNext(
  options: Option[],
  value: Json | undefined,
  picked: Option,
): { value: Json | undefined; settled: boolean } {
  const given = listPicks(value).filter((entry) => options.some((option) => sameJson(option.value, entry)));
  const ranked = given.length < options.length ? given : [];
  if (hasPick(ranked, picked.value)) {
    const kept = ranked.filter((entry) => !sameJson(entry, picked.value));
    return { value: kept.length > 0 ? kept : undefined, settled: false };
  }
  const longer = [...ranked, picked.value];
  const left = options.map((option) => option.value).filter((entry) => !hasPick(longer, entry));
  return left.length > 1 ? { value: longer, settled: false } : { value: [...longer, ...left], settled: true };
}
