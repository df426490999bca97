import { z } from 'zod';
import { getDeclaredClasses } from '../../../domain/base-objects/classes.ts';
import { jsonObject, jsonValue } from '../../../domain/common-schemas.ts';
import { isJsonObject, type Json } from '../../../domain/json/json.ts';
import { getWeaveFiles } from '../../../domain/messages/shapes/weave.ts';
import { objectRef, type ObjectRef, parseRef } from '../../../domain/refs.ts';
import { getErrorMessage, Refusal } from '../../../domain/refusal.ts';
import type { Content } from '../../store/interfaces/content-store.ts';
import { type Context, getActorAndTime } from '../context.ts';
import { checkFileNames } from '../objects/objects.ts';
import { readRowDigests, rowContent, tableContent } from '../objects/tables.ts';
import { OutboundError } from '../outbound/send-request.ts';
import { WeaveClient, WeaveError } from './weave-client.ts';

const ROWS_PER_PAGE = 500;

const refValues = z.object({ vals: z.array(jsonValue) });
const tableRows = z.object({ rows: z.array(z.object({ digest: z.string(), val: jsonObject })) });

/**
 * Copies the objects, tables and files that values lead to. Each keeps its digest, which the other server made in its own
 * way, so that refs still lead to it. Each is stored after all that it leads to, so one that is here is here whole.
 */
export class AttachmentPuller {
  readonly counts = { objects: 0, tables: 0, files: 0 };
  readonly #seen = new Set<string>();

  constructor(
    private readonly context: Context,
    private readonly client: WeaveClient,
    private readonly projectId: string,
    private readonly warn: (message: string) => void,
  ) {}

  async pull(value: Json): Promise<void> {
    if (typeof value === 'string') {
      const ref = parseRef(value);
      if (ref?.projectId !== this.projectId) return;
      if ('objectId' in ref)
        await this.#once(`the ${ref.kind} ${ref.objectId}:${ref.version}`, () => this.#pullObject(ref));
      else if (ref.kind === 'table') await this.#once(`the table ${ref.id}`, () => this.#pullTable(ref.id));
    } else if (Array.isArray(value) || isJsonObject(value)) {
      for (const digest of Object.values(getWeaveFiles(value)))
        if (typeof digest === 'string') await this.#once(`the file ${digest}`, () => this.#pullFile(digest));
      for (const inner of Object.values(value)) await this.pull(inner);
    }
  }

  /** Something that is gone there, or cannot be stored here, costs only itself. */
  async #once(name: string, copy: () => Promise<void>): Promise<void> {
    if (this.#seen.has(name)) return;
    try {
      this.#seen.add(name);
      await copy();
    } catch (error) {
      const isLasting =
        ((error instanceof WeaveError || error instanceof Refusal) && [400, 404, 413].includes(error.status)) ||
        (error instanceof OutboundError && error.isTooLarge);
      if (isLasting) return this.warn(`Left out ${name}. ${getErrorMessage(error)}`);
      this.#seen.delete(name);
      throw error;
    }
  }

  async #pullObject(ref: ObjectRef): Promise<void> {
    const { objects } = this.context.store;
    const { kind, objectId: object_id, version: digest } = ref;
    if (await objects.read(ref)) return;
    const refs = [objectRef(this.projectId, object_id, digest, kind)];
    const [val = null] = (await this.client.post('/refs/read_batch', { refs }, refValues)).vals;
    if (val === null) throw new Refusal(404, 'It has been deleted.');
    checkFileNames(val);
    await this.pull(val);
    await objects.save(
      { project_id: this.projectId, object_id, digest, kind, val, ...getDeclaredClasses(val) },
      getActorAndTime(this.context),
    );
    this.counts.objects++;
  }

  async #pullTable(digest: string): Promise<void> {
    if (await readRowDigests(this.context, this.projectId, digest)) return;
    const rowDigests: string[] = [];
    for (let more = true; more;) {
      const page = { project_id: this.projectId, digest, offset: rowDigests.length, limit: ROWS_PER_PAGE };
      const { rows } = await this.client.post('/table/query', page, tableRows);
      await this.pull(rows.map(({ val }) => val));
      await this.#put(rows.map((row) => ({ ...rowContent(row.val), digest: row.digest })));
      rowDigests.push(...rows.map((row) => row.digest));
      more = rows.length === ROWS_PER_PAGE;
    }
    await this.#put([tableContent(digest, rowDigests)]);
    this.counts.tables++;
  }

  async #pullFile(digest: string): Promise<void> {
    if ((await this.context.store.contents.get(this.projectId, 'file', [digest])).size > 0) return;
    await this.#put([
      { kind: 'file', digest, bytes: await this.client.send('/file/content', { project_id: this.projectId, digest }) },
    ]);
    this.counts.files++;
  }

  #put(contents: Content[]): Promise<void> {
    return this.context.store.contents.put(this.projectId, contents, this.context.now());
  }
}
