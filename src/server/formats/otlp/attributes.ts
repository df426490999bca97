import { unwrapJson } from '../../../domain/calls/embedded-json.ts';
import { groupBy } from '../../../domain/group-by.ts';
import { isJsonObject, type Json, type JsonObject } from '../../../domain/json/json.ts';
import { plainText } from '../../../domain/json/json-text.ts';
import { limits } from '../../../domain/limits.ts';
import type { Entry } from './key-values.ts';

// Together these limits keep a call within the nesting limit. A deeper call could be stored, but not read.
const DEEPEST_KEY = 20;
const DEEPEST_VALUE = limits.nesting - 2 * DEEPEST_KEY;

const INDEX = /^(?:0|[1-9]\d*)$/;
const WORDS_KEY = /(?:^|(?<!^gen_ai\.event)\.)(?:content|text)$/;
const BLOCK_TYPES: (Json | undefined)[] = ['text', 'image', 'image_url', 'tool_use', 'tool_result'];

/** Holds a span's attributes. Taking one removes it, so that the rest can be stored without duplicates. */
export class Attributes {
  readonly #values: Map<string, Json>;

  constructor(entries: Entry[]) {
    this.#values = new Map(entries.map(([key, value]) => [key, parseAttributeValue(key, value)]));
  }

  /** Returns the value of exactly this key, without removing it. */
  peek(key: string): Json | undefined {
    return this.#values.get(key);
  }

  /**
   * Removes and returns the first of the names that is found: its own value, or else the dotted keys beneath it as a
   * nested value.
   */
  takeEntry(...names: string[]): Entry | undefined {
    for (const name of names) {
      const own = this.#values.get(name) ?? null;
      this.#values.delete(name);
      if (own !== null) return [name, own];
      const prefix = `${name}.`;
      const beneath: Entry[] = [];
      for (const [key, value] of this.#values) {
        if (!key.startsWith(prefix)) continue;
        beneath.push([key.slice(prefix.length), value]);
        this.#values.delete(key);
      }
      // An SDK drops attributes past its limit, so a list of messages may have gaps.
      if (beneath.length > 0) return [name, toListIfNumbered(nestDottedKeys(beneath, true), true)];
    }
    return undefined;
  }

  take(...names: string[]): Json | undefined {
    return this.takeEntry(...names)?.[1];
  }

  set(key: string, value: Json): void {
    this.#values.set(key, value);
  }

  rest(): Entry[] {
    return [...this.#values];
  }
}

export function nestedAttributes(entries: Entry[]): JsonObject {
  return nestDottedKeys(new Attributes(entries).rest());
}

/** Parses a string that holds a JSON object or list. What a model said stays text, unless it is a list of blocks. */
function parseAttributeValue(key: string, value: Json): Json {
  const parsed = unwrapJson(value);
  if (deeperThan(parsed, DEEPEST_VALUE)) return plainText(value);
  return WORDS_KEY.test(key) && !isBlockList(parsed) ? value : parsed;
}

export function isBlockList(value: Json): value is JsonObject[] {
  const isBlock = (entry: JsonObject): boolean =>
    BLOCK_TYPES.includes(entry.type) || Object.keys(entry).join() === 'text';
  return Array.isArray(value) && value.every(isJsonObject) && value.some(isBlock);
}

function deeperThan(value: Json, levels: number): boolean {
  if (!Array.isArray(value) && !isJsonObject(value)) return false;
  return levels === 0 || Object.values(value).some((entry) => deeperThan(entry, levels - 1));
}

/** Nests dotted keys. Where `a` has a value of its own, `a.b` stands beside it as one key. */
export function nestDottedKeys(entries: Entry[], closeGaps = false, depth = 0): JsonObject {
  const groups = groupBy(entries, ([key]) => key.split('.', 1).join(''));
  return Object.fromEntries(
    Array.from(groups).flatMap(([head, group]): Entry[] => {
      if (depth === DEEPEST_KEY || group.some(([key]) => key === head)) return group;
      const inner = group.map(([key, value]): Entry => [key.slice(head.length + 1), value]);
      return [[head, toListIfNumbered(nestDottedKeys(inner, closeGaps, depth + 1), closeGaps)]];
    }),
  );
}

/**
 * Turns an object with numbered keys into a list. The numbers only give the order, so a huge number allocates nothing.
 */
function toListIfNumbered(object: JsonObject, closeGaps: boolean): Json {
  const numbered = Object.keys(object).every((key, at) => (closeGaps ? INDEX.test(key) : key === String(at)));
  // An object lists its integer keys in ascending order.
  return numbered ? Object.values(object) : object;
}
