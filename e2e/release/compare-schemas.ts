// Finds what a change to a JSON Schema breaks for a program that was written against the released one.
import type { z } from 'zod';

export type Schema = z.core.JSONSchema.BaseSchema;
export type Definitions = Record<string, Schema>;

/** A request's schema may come to allow more, and a response's may come to promise more. */
export type Side = 'request' | 'response';

const LOWER_BOUNDS = ['minimum', 'exclusiveMinimum', 'minLength', 'minItems', 'minProperties'];
const UPPER_BOUNDS = ['maximum', 'exclusiveMaximum', 'maxLength', 'maxItems', 'maxProperties'];

const asSchema = (schema: unknown): Schema => (typeof schema === 'object' ? (schema as Schema) : {});
const within = (place: string, breaks: string[]) => breaks.map((text) => place + text);
const describe = (form: Schema) => ('const' in form ? JSON.stringify(form.const) : (form.type ?? 'any value'));

/** Splits references, unions, lists of types and enums into the single forms that a value may have. */
function listForms(schema: Schema, definitions: Definitions): Schema[] {
  const { $ref, anyOf, oneOf, enum: values, ...rest } = schema;
  const parts = $ref ? [definitions[$ref.split('/').at(-1)!]] : (anyOf ?? oneOf);
  if (parts) return parts.flatMap((part) => listForms({ ...rest, ...part }, definitions));
  if (values)
    return values.map((value) => ({ ...rest, type: value === null ? 'null' : typeof value, const: value }) as Schema);
  return [rest.type].flat().map((type) => ({ ...rest, type }));
}

function coversType(wide: Schema, narrow: Schema): boolean {
  return !wide.type || wide.type === narrow.type || (wide.type === 'number' && narrow.type === 'integer');
}

function listFormats({ pattern, format, multipleOf, allOf = [] }: Schema): unknown[] {
  return [pattern, format, multipleOf, ...allOf.flatMap(listFormats)].filter((rule) => rule !== undefined);
}

function findNewLimits(released: Schema, today: Schema): string[] {
  const changed = [
    ...LOWER_BOUNDS.filter((key) => Number(today[key] ?? -Infinity) > Number(released[key] ?? -Infinity)),
    ...UPPER_BOUNDS.filter((key) => Number(today[key] ?? Infinity) < Number(released[key] ?? Infinity)),
  ];
  if ('default' in released && JSON.stringify(released.default) !== JSON.stringify(today.default))
    changed.push('default');
  if (today.additionalProperties === false && released.additionalProperties !== false)
    changed.push('additionalProperties');
  const formats = listFormats(today).filter((rule) => !listFormats(released).includes(rule));
  return [
    ...changed.map((key) => ` has ${key} ${JSON.stringify(today[key])} now`),
    ...formats.map((rule) => ` must now match ${rule}`),
  ];
}

function findRequiredChanges(side: Side, released: Schema, today: Schema): string[] {
  const [before, now] = [released.required ?? [], today.required ?? []];
  return side === 'request'
    ? now.filter((name) => !before.includes(name)).map((name) => `.${name} is newly required`)
    : before
        .filter((name) => today.properties?.[name] && !now.includes(name))
        .map((name) => `.${name} is no longer guaranteed`);
}

/** Each break is a sentence that lacks its start, such as `.limit is gone`. */
export function findSchemaBreaks(
  side: Side,
  schemas: { released: Schema; today: Schema },
  definitions: { released: Definitions; today: Definitions },
): string[] {
  const compared = new Map<string, string[]>();

  function compare(released: Schema, today: Schema): string[] {
    // A schema that refers to itself is compared once.
    const key = JSON.stringify([released, today]);
    if (!compared.has(key)) compared.set(key, []).set(key, compareUnions(released, today));
    return compared.get(key)!;
  }

  function compareUnions(released: Schema, today: Schema): string[] {
    const [before, now] = [listForms(released, definitions.released), listForms(today, definitions.today)];
    const fits = (old: Schema, form: Schema) => (side === 'request' ? coversType(form, old) : coversType(old, form));
    const breaks = before.flatMap((old) => {
      const matches = now.filter((form) => fits(old, form) && keepsValue(old, form));
      if (matches.length > 0)
        return matches.map((form) => compareForms(old, form)).sort((a, b) => a.length - b.length)[0];
      if (side === 'request') return [` no longer takes ${describe(old)}`];
      return old.type === 'null' ? [] : [` no longer gives ${describe(old)}`];
    });
    // A response may gain a value in an enum or a shape in a union, but no type that it never had.
    const gained = side === 'response' ? now.filter((form) => !before.some((old) => fits(old, form))) : [];
    return [...new Set([...breaks, ...gained.map((form) => ` may now be ${describe(form)}`)])];
  }

  function keepsValue(old: Schema, form: Schema): boolean {
    return !('const' in form) || ('const' in old ? form.const === old.const : side === 'response');
  }

  function compareForms(old: Schema, form: Schema): string[] {
    if (side === 'request' ? !form.type : !old.type) return [];
    const fields = Object.entries(old.properties ?? {}).flatMap(([name, field]) => {
      const kept = form.properties?.[name];
      return kept ? within(`.${name}`, compare(asSchema(field), asSchema(kept))) : [`.${name} is gone`];
    });
    const compareUnder = (key: string) => compare(asSchema(old[key]), asSchema(form[key]));
    return [
      ...fields,
      ...findRequiredChanges(side, old, form),
      ...(side === 'request' ? findNewLimits(old, form) : []),
      ...within('[]', compareUnder('items')),
      ...within('.*', compareUnder('additionalProperties')),
      ...(side === 'request' ? within("'s keys", compareUnder('propertyNames')) : []),
      ...(old.prefixItems ?? []).flatMap((item, at) =>
        within(`[${at}]`, compare(asSchema(item), asSchema(form.prefixItems?.[at]))),
      ),
    ];
  }

  return compare(schemas.released, schemas.today);
}
