import { z } from 'zod';
import { anyOf, count, jsonValue, time } from '../common-schemas.ts';

export const objectId = z
  .string()
  .regex(/^[\p{L}\p{N}_.-]+$/u, 'An object id holds only letters, digits, "_", "." and "-"');

export const MAX_OBJECT_ID_LENGTH = 128;

/** One version of an object. */
export const storedObject = z
  .object({
    project_id: z.string(),
    object_id: z.string(),
    digest: z.string(),
    version_index: count,
    is_latest: count,
    kind: z.enum(['op', 'object']),
    base_object_class: z.string().nullable(),
    leaf_object_class: z.string().nullable(),
    val: jsonValue,
    wb_user_id: z.string().nullable(),
    created_at: time,
    deleted_at: time.nullable(),
    tags: z.array(z.string()).optional().describe('Only with include_tags_and_aliases'),
    aliases: z.array(z.string()).optional().describe('Only with include_tags_and_aliases'),
  })
  .meta({ id: 'Obj' });
export type StoredObject = z.infer<typeof storedObject>;

export const objectsFilter = z.object({
  object_ids: anyOf,
  base_object_classes: anyOf,
  exclude_base_object_classes: anyOf,
  leaf_object_classes: anyOf,
  tags: anyOf,
  aliases: anyOf,
  is_op: z.boolean().nullish(),
  latest_only: z.boolean().nullish(),
});
