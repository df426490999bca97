// The schemas that many requests and responses are built from.
import { z } from 'zod';
import { isJsonObject, type Json, type JsonObject, toNumber } from './json/json.ts';
import { limits } from './limits.ts';

/** Users' JSON is already parsed, so these schemas do not validate its contents. */
export const jsonValue = z.custom<Json>((value) => value !== undefined, 'Expected a JSON value');
export const jsonObject = z.custom<JsonObject>(isJsonObject, 'Expected an object').meta({ type: 'object' });

/** Lets a numeric field take `5.0`, which is parsed to an `ExactNumber`. */
export function numeric(schema: z.ZodType<number>): z.ZodType<number, number> {
  return z.preprocess((value: number) => toNumber(value) ?? value, schema);
}

export const count = numeric(z.int().min(0));

export const projectId = z
  .string()
  .max(256)
  .regex(/^[^\s/:?#%\\]+\/(?=\S)[^/:?#%\\\p{Cc}]+$/u, 'Expected ENTITY/PROJECT, such as acme/support')
  .refine((id) => !id.split('/').some((part) => /^\.+$/.test(part)), 'A name cannot be dots alone');

/** The project that a new installation opens. Like any project, it is created by its first write. */
export const DEFAULT_PROJECT = 'local/default';

export const inProject = z.object({ project_id: projectId });

/** A time in a response: ISO 8601 in UTC. */
export const time = z.string().meta({ format: 'date-time' });

export const sortBy = z.array(z.object({ field: z.string(), direction: z.enum(['asc', 'desc']) })).max(limits.sortKeys);
export type SortBy = z.infer<typeof sortBy>;

export const paging = { limit: count.nullish(), offset: count.nullish() };

/** A filter's list of values, of which one must match. */
export const anyOf = z.array(z.string()).nullish();

export const searchText = z.string().max(1000).nullish();

export const containingCallId = z
  .string()
  .nullish()
  .describe("The call in which it stands, which spares a search of an annotator's queues for it");

/** The request fields for work that a browser may send long after it was done, when someone else may be logged in. */
export const expectedUserField = {
  expected_user_id: z
    .string()
    .nullish()
    .describe("With anyone else's credentials the request is refused, so that work is never sent as another's"),
};

export const emptyObject = z.object({});

export const person = z.object({ id: z.string(), name: z.string() });
export type Person = z.infer<typeof person>;

export const wiped = z.boolean().describe('Whether what was removed has left the disk too; if not, it soon will');
