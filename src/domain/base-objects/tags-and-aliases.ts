// A tag marks any number of versions. An alias names one version of its object, and may stand in a ref.
import { z } from 'zod';
import { limits } from '../limits.ts';

/** The alias that follows the last save. It is not stored with the others. */
export const LATEST = 'latest';

const label = z
  .string()
  .max(limits.labelLength, `A tag or an alias holds at most ${limits.labelLength} characters`)
  .regex(/^(?=\S)[^\p{Cc}\p{Cs}]+$/u, 'A tag or an alias is one line of text, with no space in front');

// An alias that looked like a digest could change what a pinned ref means.
const alias = label
  .regex(/^[^/:]*$/, 'An alias holds no "/" or ":"')
  .refine(
    (name) => name !== LATEST && !/^(?:v\d+|\*|[A-Za-z\d]{43})$/.test(name),
    'An alias cannot be "latest" or "*", or look like a version number or a digest',
  );

const TOO_MANY = `At most ${limits.labelsAtOnce} tags or aliases can be given at once`;

export const tags = z.array(label).max(limits.labelsAtOnce, TOO_MANY);
export const aliases = z.array(alias).max(limits.labelsAtOnce, TOO_MANY);
