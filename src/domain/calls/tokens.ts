import { isJsonObject, type Json, toNumber } from '../json/json.ts';
import type { Call } from './call.ts';

/** Counts the tokens that a call used across all its models, or returns zero if it logged none. */
export function countTokens({ summary: { usage } }: Pick<Call, 'summary'>): number {
  return isJsonObject(usage) ? Object.values(usage).reduce<number>((sum, one) => sum + modelTokens(one), 0) : 0;
}

function modelTokens(usage: Json): number {
  if (!isJsonObject(usage)) return 0;
  const read = toNumber(usage.prompt_tokens ?? usage.input_tokens) ?? 0;
  const written = toNumber(usage.completion_tokens ?? usage.output_tokens) ?? 0;
  return toNumber(usage.total_tokens) ?? read + written;
}
