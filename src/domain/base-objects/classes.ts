import { describeZodError } from '../describe-zod-error.ts';
import { isJsonObject, type Json } from '../json/json.ts';
import { Refusal } from '../refusal.ts';
import { baseObjectClasses, isBaseObjectClass } from './registry.ts';

interface Classes {
  base_object_class: string | null;
  leaf_object_class: string | null;
}

/** Returns the classes that a value declares through `_class_name` and `_bases`. */
export function getDeclaredClasses(val: Json): Classes {
  const { _bases: bases, _class_name: leaf } = isJsonObject(val) ? val : {};
  const [root, model] = Array.isArray(bases) ? bases.slice(-2) : [];
  if (
    !Array.isArray(bases) ||
    typeof leaf !== 'string' ||
    model !== 'BaseModel' ||
    (root !== 'Object' && root !== 'BaseObject')
  ) {
    return { base_object_class: null, leaf_object_class: null };
  }
  const base = bases.at(-3);
  return { base_object_class: typeof base === 'string' ? base : leaf, leaf_object_class: leaf };
}

/**
 * Validates a value as a builtin class and fills in its defaults. A value that declares that class is returned as it
 * is.
 */
export function parseAsBuiltinClass(val: Json, className: string): Json {
  const declared = getDeclaredClasses(val).leaf_object_class;
  if (declared === className) return val;
  if (declared !== null) throw new Refusal(400, `The value is of class ${declared}, not ${className}.`);
  if (!isBaseObjectClass(className)) {
    throw new Refusal(
      400,
      `There is no builtin class ${className}; there are ${Object.keys(baseObjectClasses).join(', ')}.`,
    );
  }
  if (!isJsonObject(val)) throw new Refusal(400, `The value of a ${className} must be an object.`);
  const { _type, _class_name, _bases, ...fields } = val;
  const { data, error } = baseObjectClasses[className].safeParse(fields);
  if (error) throw new Refusal(400, `This is not a valid ${className}. ${describeZodError(error)}`);
  return data;
}
