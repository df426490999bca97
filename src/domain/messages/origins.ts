// Finds where in a call each message, text and tool call was logged. The shapes pass logged strings on unchanged, so
// these are found by their value, and no shape has to keep track of paths.
import { joinPath } from '../calls/paths.ts';
import { isJsonObject, type Json } from '../json/json.ts';
import type { Message, Part } from './message.ts';

/** Deep enough for a block within a wrapped message, and shallow enough to skip most of a large tool result. */
const MAX_DEPTH = 6;
/** A message that says "user" or "text" must not be traced to one of these keys. */
const LABEL_KEY = /^(?:role|type|kind|part_kind|from|source|state)$/;

interface Place {
  path: string;
  parent: string;
}

/** Maps each string and object within `root` to the places where it stands, the shallowest first. */
export function indexPlaces(root: Json, path: string, maxDepth = MAX_DEPTH): Map<Json | undefined, Place[]> {
  const places = new Map<Json | undefined, Place[]>([[root, [{ path, parent: path }]]]);
  let level: [Json, string][] = [[root, path]];
  for (let depth = 0; depth < maxDepth && level.length > 0; depth++) {
    const next: typeof level = [];
    for (const [value, parent] of level) {
      for (const [key, inner] of Array.isArray(value) || isJsonObject(value) ? Object.entries(value) : []) {
        if (LABEL_KEY.test(key) && typeof inner === 'string') continue;
        const place = { path: `${parent}.${joinPath([key])}`, parent };
        const known = places.get(inner);
        if (known) known.push(place);
        else places.set(inner, [place]);
        next.push([inner, place.path]);
      }
    }
    level = next;
  }
  return places;
}

/** Adds the paths to messages that were read from `entry`, which stands at `path`. */
export function locateMessages(messages: Message[], entry: Json, path: string): Message[] {
  const places = indexPlaces(entry, path);
  // Equal values are taken in turn, so that two equal texts get a path each.
  const take = (value: Json | undefined): Place | undefined => {
    const found = places.get(value) ?? [];
    return found.length > 1 ? found.shift() : found[0];
  };
  const locate = (part: Part): Part => {
    if (part.kind === 'tool') {
      const own = take(part.id ?? part.name)?.parent ?? path;
      return { ...part, path: own, resultPath: take(part.result)?.path };
    }
    if (!('text' in part)) return part;
    const found = take(part.text);
    return { ...part, origin: found ? { path: found.path, offset: 0 } : { path } };
  };
  return messages.map((message, at) => {
    const parts = message.parts.map(locate);
    // Where one entry holds several turns, each goes by the path of its first part.
    const [first] = messages.length > 1 ? parts : [];
    const own = first?.kind === 'tool' ? first.path : first && 'text' in first ? first.origin?.path : undefined;
    return { ...message, parts, path: own ?? (at === 0 ? path : `${path}.${at}`) };
  });
}

/**
 * Traces the texts of messages that were decoded from a string back to that string. A text that the string spells with
 * escapes gets no offset.
 */
export function locateInString(messages: Message[], logged: string, path: string): Message[] {
  let [searched, offset] = [0, 0];
  const locate = (part: Part): Part => {
    if (!('text' in part)) return part;
    const quoted = /["\\\n]/.test(part.text) ? [] : ['"', "'"];
    const quote = quoted.find((mark) => logged.includes(mark + part.text + mark, searched));
    if (quote === undefined) return { ...part, origin: { path } };
    const start = logged.indexOf(quote + part.text + quote, searched) + 1;
    offset += countCodePoints(logged.slice(searched, start));
    searched = start;
    return { ...part, origin: { path, offset } };
  };
  return messages.map((message) => ({ ...message, parts: message.parts.map(locate) }));
}

export function countCodePoints(text: string): number {
  return text.length - (text.match(/[\u{10000}-\u{10ffff}]/gu)?.length ?? 0);
}
