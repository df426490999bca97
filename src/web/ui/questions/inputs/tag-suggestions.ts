import { isSameTag, tidyTag } from '../../../../domain/questions/tag-lists.ts';
import { bestMatches } from '../../best-matches.ts';

const MOST_SUGGESTED = 6;

export interface Suggestion {
  label: string;
  isNew: boolean;
}

/** Returns the typed tag as it is already spelled, so that case and accents do not split one tag into two. */
export function spellTag(text: string, known: string[]): string {
  const tag = tidyTag(text);
  return known.includes(tag) ? tag : (known.find((one) => isSameTag(one, tag)) ?? tag);
}

/** Lists the best matches among the tags that are not given yet, and then the text as a new tag. */
export function suggestTags(text: string, inUse: string[], given: string[]): Suggestion[] {
  const tag = tidyTag(text);
  if (tag === '') return [];
  // A tag that is typed again stays first, so that Enter does not add a longer one in its place.
  const offered = [...given.filter((one) => isSameTag(one, tag)), ...inUse.filter((one) => !given.includes(one))];
  const matches = bestMatches(
    offered.map((label) => ({ label, isNew: false })),
    tag,
  ).slice(0, MOST_SUGGESTED);
  // An accent may make another word, so that spelling can still be coined.
  const isKnown = matches.some(({ label }) => label.toLowerCase() === tag.toLowerCase());
  return isKnown ? matches : [...matches, { label: tag, isNew: true }];
}
