// Recognises what a traced Python client logs among a call's inputs although nobody passed it.
import { isJsonObject, type Json } from '../json/json.ts';
import { objectInOrder } from '../json/key-order.ts';
import { asObject, asString } from '../messages/shape.ts';
import { isProse } from './logged-value.ts';

const OBJECT_ADDRESS = /^<[^\n]{1,200} at 0x[\da-f]+>{1,2}$/i;
const UNSET = /^(?:NOT_GIVEN|(?:NotGiven|Omit|Unset)\(\)|PydanticUndefined)$/;
/** In a reading test, `NOT_GIVEN` is one of the answers. */
const ANSWER_KEY = /answer|label|target|reference|expected|gold|truth|response|prediction/i;

/** Whether an input is an object's address, or stands for an argument that was left out. */
export function isPlaceholder(key: string, value: Json | undefined): boolean {
  if (typeof value === 'string') return !ANSWER_KEY.test(key) && (OBJECT_ADDRESS.test(value) || UNSET.test(value));
  const { __class__: type, _class_name: name = asObject(type).name } = asObject(value);
  return /^(?:NotGiven|Omit|Unset)$/.test(asString(name) ?? '');
}

/** Whether an input is a method's own object, such as an API client. A table's column of that name holds words. */
export function isOwnObject(path: string, value: Json | undefined): boolean {
  if (path !== 'inputs.self' && path !== 'inputs.cls') return false;
  return !isProse(value) || /^(?:<|[\w.]+\()/.test(asString(value) ?? '');
}

export function withoutPlaceholders(value: Json): Json {
  if (!isJsonObject(value)) return value;
  const kept = Object.entries(value).filter(([key, entry]) => !isPlaceholder(key, entry));
  const entries = kept.map(([key, entry]) => [key, withoutPlaceholders(entry)] as const);
  const isSame = kept.length === Object.keys(value).length && entries.every(([key, entry]) => entry === value[key]);
  return isSame ? value : objectInOrder(entries);
}
