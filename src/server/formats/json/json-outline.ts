// An outline is what one pass over a JSON object learns of its shape. Its size does not grow with the file.
import { abridge } from '../../../domain/imports/cell-values.ts';
import type { Json, JsonObject } from '../../../domain/json/json.ts';
import { stringifyJson, tryParseJson } from '../../../domain/json/json-text.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { EndOfPartialFile, MAX_ROW_LENGTH } from '../rows.ts';
import { withLineFeeds } from '../text/decode-text.ts';
import { type JsonPath, JsonWalker, type Visitor } from './json-walker.ts';

const MAX_DEPTH = 12;
const SAMPLED_ENTRIES = 3;
const MAX_TOP_MEMBERS = 2000;
const MAX_MEMBERS = 200;
/** About this many characters are kept in all, and of each top-level field, so that one field cannot use them up. */
const BUDGET = 8_000_000;
const FIELD_BUDGET = 1_000_000;
const COST_OF_NODE = 200;

export interface Outline {
  /** This is the value's first character. */
  sign: string;
  /** This is Infinity for a value that a partial file cuts off. */
  length: number;
  /** This counts all the entries, and `signs` has their first characters. `members` has only the first few. */
  count: number;
  signs: Set<string>;
  members: Map<string, Outline>;
  sample?: Json;
}

/** Returns undefined unless the text is one object. */
export async function readOutline(text: AsyncIterable<string>): Promise<Outline | undefined> {
  const builder = new OutlineBuilder();
  const walker = new JsonWalker(builder);
  try {
    for await (const chunk of withLineFeeds(text)) {
      walker.read(chunk);
      if (walker.hasMore) return undefined;
    }
    walker.end();
  } catch (error) {
    // A short text may be JSONL whose first line is broken. The readers of rows name the fault and read past it.
    if (error instanceof Refusal && walker.offset < MAX_ROW_LENGTH) return undefined;
    if (!(error instanceof EndOfPartialFile)) throw error;
  }
  return builder.root;
}

export function toSample(outline: Outline): Json {
  if (outline.sample !== undefined) return outline.sample;
  if (outline.sign === '{') return toSampleObject(outline);
  return outline.sign === '['
    ? [...outline.members.values()].flatMap(({ sample }) => (sample === undefined ? [] : [sample]))
    : null;
}

export function toSampleObject({ members }: Outline): JsonObject {
  return Object.fromEntries([...members].map(([key, member]) => [key, toSample(member)]));
}

class OutlineBuilder implements Visitor {
  root: Outline | undefined;
  /** A value that is only counted has no outline. */
  #open: (Outline | undefined)[] = [];
  #spent = 0;
  #spentBeforeField = 0;

  start(path: JsonPath, sign: string): ReturnType<Visitor['start']> {
    const parent = this.#open.at(-1);
    const inList = parent?.sign === '[';
    if (path.length === 1) this.#spentBeforeField = this.#spent;
    const hasBudget = this.#spent < BUDGET && this.#spent - this.#spentBeforeField < FIELD_BUDGET;
    if (parent) {
      parent.count++;
      parent.signs.add(sign);
      const room = path.length === 1 ? MAX_TOP_MEMBERS : !hasBudget ? 0 : inList ? SAMPLED_ENTRIES : MAX_MEMBERS;
      if (parent.count > room) {
        this.#open.push(undefined);
        return 'skip';
      }
    }
    const outline: Outline = { sign, length: Infinity, count: 0, signs: new Set(), members: new Map() };
    const key = String(path.at(-1));
    parent?.members.set(key, outline);
    this.root ??= outline;
    this.#open.push(outline);
    this.#spent += COST_OF_NODE + key.length;
    if (!inList && '{['.includes(sign) && path.length < MAX_DEPTH) return 'enter';
    return hasBudget ? 'take' : 'skip';
  }

  end(_: JsonPath, { text, length }: Parameters<Visitor['end']>[1]): void {
    const outline = this.#open.pop();
    if (!outline) return;
    outline.length = length;
    const value = text === undefined ? undefined : tryParseJson(text);
    if (value === undefined) return;
    outline.sample = abridge(value);
    this.#spent += stringifyJson(outline.sample).length;
  }
}
