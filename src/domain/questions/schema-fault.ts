import { z } from 'zod';
import { describeZodError } from '../describe-zod-error.ts';
import { type JsonObject, withPlainNumbers } from '../json/json.ts';
import { TOLERANCE_KEYWORD } from './tolerance.ts';

const typeName = z.enum(['null', 'boolean', 'integer', 'number', 'string', 'array', 'object']);
const size = z.int().min(0);

const pattern = z.string().refine((source) => {
  try {
    return Boolean(new RegExp(source, 'u'));
  } catch {
    return false;
  }
}, 'Expected a regular expression');

const subschema: z.ZodType = z.lazy(() => z.preprocess((value) => (typeof value === 'boolean' ? {} : value), keywords));
const subschemas = z.array(subschema).min(1);
const namedSubschemas = z.record(z.string(), subschema);

/** The keywords that affect validation, and the tolerance. JSON Schema lets any other keyword hold anything. */
const keywords = z
  .looseObject({
    type: z.union([typeName, z.array(typeName).min(1)], 'Expected a type such as "string", "integer" or "boolean"'),
    enum: z.array(z.unknown()),
    minimum: z.number(),
    maximum: z.number(),
    exclusiveMinimum: z.number(),
    exclusiveMaximum: z.number(),
    multipleOf: z.number().positive(),
    [TOLERANCE_KEYWORD]: z.number().min(0),
    minLength: size,
    maxLength: size,
    pattern,
    items: z.union([subschema, subschemas]),
    prefixItems: subschemas,
    contains: subschema,
    minItems: size,
    maxItems: size,
    uniqueItems: z.boolean(),
    properties: namedSubschemas,
    patternProperties: z.record(pattern, subschema),
    additionalProperties: subschema,
    required: z.array(z.string()),
    minProperties: size,
    maxProperties: size,
    allOf: subschemas,
    anyOf: subschemas,
    oneOf: subschemas,
    not: subschema,
    if: subschema,
    then: subschema,
    else: subschema,
    $ref: z.string(),
    $defs: namedSubschemas,
    definitions: namedSubschemas,
  })
  .partial();

/** Says why `schema` is not valid JSON Schema. Returns undefined if it is valid. */
export function findSchemaFault(schema: JsonObject): string | undefined {
  const { error } = keywords.safeParse(withPlainNumbers(schema));
  return error && describeZodError(error);
}
