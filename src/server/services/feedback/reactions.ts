import { createRequire } from 'node:module';
import type { JsonObject } from '../../../domain/json/json.ts';
import { Refusal } from '../../../domain/refusal.ts';

const SKIN_TONES = ['light', 'medium-light', 'medium', 'medium-dark', 'dark'];
const SKIN_TONE = /[\u{1F3FB}-\u{1F3FF}]/gu;

function findEmojiSlug(emoji: string): string | undefined {
  // The package is one JSON file of this shape, and is loaded on first use.
  const known = createRequire(import.meta.url)('unicode-emoji-json') as Record<string, { slug: string } | undefined>;
  const bare = (text: string): string => text.replaceAll('\uFE0F', '');
  return Object.entries(known).find(([other]) => bare(other) === bare(emoji))?.[1]?.slug;
}

/** Returns the payload of a reaction with the names that Weave adds to it. */
export function withEmojiNames(payload: JsonObject): JsonObject {
  const emoji = typeof payload.emoji === 'string' ? payload.emoji : '';
  const detoned = emoji.replace(SKIN_TONE, '');
  const slug = findEmojiSlug(detoned);
  if (slug === undefined) throw new Refusal(400, 'payload.emoji must hold exactly one emoji.');
  const tones = (emoji.match(SKIN_TONE) ?? []).map(
    (tone) => `_${SKIN_TONES[(tone.codePointAt(0) ?? 0) - 0x1f3fb] ?? ''}_skin_tone`,
  );
  return { ...payload, alias: `:${slug}${tones.join('')}:`, detoned, detoned_alias: `:${slug}:` };
}
