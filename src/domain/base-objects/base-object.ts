import { z } from 'zod';

/**
 * Returns the keys by which Weave identifies a value's class. They are filled in when absent, and are part of the
 * digest.
 */
export function classKeys(
  name: string,
  bases: string[],
): {
  _type: z.ZodDefault<z.ZodString>;
  _class_name: z.ZodDefault<z.ZodString>;
  _bases: z.ZodDefault<z.ZodArray<z.ZodString>>;
} {
  return {
    _type: z.string().default(name),
    _class_name: z.string().default(name),
    _bases: z.array(z.string()).default(bases),
  };
}

export function baseObject(
  className: string,
): z.ZodObject<
  ReturnType<typeof classKeys> & Record<'name' | 'description', z.ZodDefault<z.ZodNullable<z.ZodString>>>
> {
  return z.object({
    ...classKeys(className, ['BaseObject', 'BaseModel']),
    name: z.string().nullable().default(null),
    description: z.string().nullable().default(null),
  });
}
