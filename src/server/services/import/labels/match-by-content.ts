import { createHash } from 'node:crypto';
import { v5 as uuid } from 'uuid';
import type { Call } from '../../../../domain/calls/call.ts';
import type { Json, JsonObject } from '../../../../domain/json/json.ts';
import { stringifyJson } from '../../../../domain/json/json-text.ts';
import { asText } from '../../../../domain/query/as-text.ts';
import type { FileCall } from '../../../formats/traces/trace-format.ts';
import type { Context } from '../../context.ts';
import { normaliseColumns } from '../table-calls.ts';

interface Known {
  id: string;
  /** Digests, by name. */
  attributes: Map<string, string>;
}

/**
 * Finds a row's call among those of its op, whichever of its columns were labels when that call was made. So a file
 * may come first without its labels, or with only some of them, and still makes each call once.
 */
export class ContentMatcher {
  /** By inputs and output, oldest first. */
  readonly #free = new Map<string, Known[]>();
  readonly #given = new Map<string, string[]>();
  readonly #ids = new Set<string>();

  static async of({ store }: Context, project_id: string, opName: string): Promise<ContentMatcher> {
    const matcher = new ContentMatcher();
    const sort_by = [{ field: 'started_at', direction: 'asc' as const }];
    for await (const calls of store.calls.stream({ project_id, filter: { op_names: [opName] }, sort_by })) {
      for (const call of calls) matcher.#know(call);
    }
    return matcher;
  }

  /** If each row is a call, it matches a call that no other row has taken, and whose attributes do not contradict its own. */
  own(call: FileCall): string {
    const attributes = [...hashAttributes(call.start.attributes)];
    return this.#take(call, (known) =>
      attributes.every(([name, digest]) => (known.attributes.get(name) ?? digest) === digest),
    );
  }

  /** Where a row is a rating, its other columns may be about the rating, so equal inputs and output make one call. */
  shared(call: FileCall, fits: (id: string) => boolean): string {
    const content = hashContent(call.start.inputs, call.end?.output);
    const given = this.#given.get(content) ?? [];
    const id = given.find(fits) ?? this.#take(call, () => true);
    if (!given.includes(id)) this.#given.set(content, [...given, id]);
    return id;
  }

  #know({ id, inputs, output, attributes }: Call): void {
    const content = hashContent(inputs, output);
    const equals = this.#free.get(content) ?? [];
    equals.push({ id, attributes: hashAttributes(attributes) });
    this.#free.set(content, equals);
    this.#ids.add(id);
  }

  #take({ start, end }: FileCall, fits: (known: Known) => boolean): string {
    const equals = this.#free.get(hashContent(start.inputs, end?.output)) ?? [];
    const at = equals.findIndex(fits);
    const [known] = at < 0 ? [] : equals.splice(at, 1);
    if (known) return known.id;
    let { id } = start;
    // An equal row before this one may have been given the call with this row's id.
    while (this.#ids.has(id)) id = uuid(id, uuid.URL);
    this.#ids.add(id);
    return id;
  }
}

function hashText(text: string): string {
  return createHash('sha256').update(text).digest().toString('base64', 0, 12);
}

function hashContent(inputs: JsonObject, output: Json | undefined): string {
  return hashText(stringifyJson([inputs, output ?? null].map(normaliseColumns)));
}

function hashAttributes(attributes: JsonObject): Map<string, string> {
  return new Map(Object.entries(attributes).map(([name, value]) => [name, hashText(asText(value))]));
}
