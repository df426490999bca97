import { parseJson, stringifyJson } from '../../domain/json/json-text.ts';

/* eslint-disable @typescript-eslint/no-explicit-any -- tests read responses as a client without types would */

export const PROJECT = 'acme/support';

type Fetch = (path: string, init?: RequestInit) => Promise<Response>;

export interface SeededQueue {
  id: string;
  /** The path has the form `/annotation_queues/ID`. */
  path: string;
  /** These are the scorer refs by object id. */
  refs: Record<string, string>;
  callIds: string[];
  itemIds: string[];
}

/** Speaks to a server over HTTP alone. It adds `project_id` to every request. */
export class Client {
  constructor(
    readonly fetch: Fetch,
    readonly projectId = PROJECT,
  ) {}

  withHeaders(headers: Record<string, string>): Client {
    return new Client(
      (path, init) => this.fetch(path, { ...init, headers: { ...headers, ...init?.headers } }),
      this.projectId,
    );
  }

  withKey(key: string): Client {
    return this.withHeaders({ Authorization: `Basic ${btoa(`api:${key}`)}` });
  }

  /** Sends a request and accepts any status. A stream of lines becomes an array. */
  async send(method: string, path: string, fields: object = {}): Promise<{ status: number; body: any }> {
    const all = { project_id: this.projectId, ...fields };
    const inUrl = method === 'GET' || method === 'DELETE';
    const query = new URLSearchParams(
      Object.entries(inUrl ? all : {}).flatMap(([name, value]) => [value].flat().map((one) => [name, one])),
    );
    const response = await this.fetch(inUrl ? `${path}?${query}` : path, {
      method,
      body: inUrl ? undefined : stringifyJson(all),
    });
    const text = await response.text();
    const type = response.headers.get('Content-Type') ?? '';
    const lines = /jsonl|ndjson/.test(type) && text.split('\n').filter(Boolean).map(parseJson);
    return { status: response.status, body: lines || (type.includes('json') ? parseJson(text) : text) };
  }

  async #ok(method: string, path: string, fields?: object): Promise<any> {
    const { status, body } = await this.send(method, path, fields);
    if (status !== 200) throw new Error(`${method} ${path} gave ${status}: ${stringifyJson(body)}`);
    return body;
  }

  get = (path: string, fields?: object) => this.#ok('GET', path, fields);
  post = (path: string, fields?: object) => this.#ok('POST', path, fields);
  put = (path: string, fields?: object) => this.#ok('PUT', path, fields);
  delete = (path: string, fields?: object) => this.#ok('DELETE', path, fields);

  /** Logs finished calls, a second apart. A number makes that many, with "Question 1", "Answer 1" and so on. */
  async logCalls(calls: number | Record<string, any>[]): Promise<string[]> {
    const numbered = (_: unknown, at: number) => ({
      inputs: { question: `Question ${at + 1}` },
      output: `Answer ${at + 1}`,
    });
    const given: Record<string, any>[] = typeof calls === 'number' ? Array.from({ length: calls }, numbered) : calls;
    const ids = given.map((call) => call.id ?? crypto.randomUUID());
    const batch = given.flatMap((call, at) => {
      const time = Date.UTC(2026, 0, 1) + at * 1000;
      const key = { project_id: this.projectId, id: ids[at] };
      const start = { op_name: 'chat', started_at: new Date(time), attributes: {}, inputs: {}, ...call, ...key };
      const end = { ended_at: new Date(time + 500), summary: {}, ...call, ...key };
      return [
        { mode: 'start', req: { start } },
        { mode: 'end', req: { end } },
      ];
    });
    await this.post('/call/upsert_batch', { batch });
    return ids;
  }

  /** Returns the file's digest. */
  async saveFile(content: BlobPart): Promise<string> {
    const body = new FormData();
    body.set('project_id', this.projectId);
    body.set('file', new Blob([content]));
    return (await (await this.fetch('/file/create', { method: 'POST', body })).json()).digest;
  }

  /** Returns the scorer's ref. */
  async createScorer(objectId: string, fieldSchema: object, more: object = {}): Promise<string> {
    const val = { name: objectId, field_schema: fieldSchema, ...more };
    const obj = { project_id: this.projectId, object_id: objectId, val, builtin_object_class: 'AnnotationSpec' };
    return `weave:///${this.projectId}/object/${objectId}:${(await this.post('/obj/create', { obj })).digest}`;
  }

  /** Returns the ref of a judge of the question `good`. */
  async createJudge(queue: SeededQueue, more: object = {}): Promise<string> {
    const val = { name: 'Checker', scorer_ref: queue.refs.good, model: 'small', prompt: 'Is it good?', ...more };
    const obj = { project_id: this.projectId, object_id: 'checker', val, builtin_object_class: 'Judge' };
    return `weave:///${this.projectId}/object/checker:${(await this.post('/obj/create', { obj })).digest}`;
  }

  /**
   * Makes a queue with calls in it. `scorers` holds field schemas by object id, and other keys are the queue's
   * settings.
   */
  async seedQueue({
    calls = 3,
    scorers = { good: { type: 'boolean' } },
    optional = [],
    display_fields = [],
    ...settings
  }: {
    calls?: number | Record<string, any>[];
    scorers?: Record<string, object>;
    optional?: string[];
    display_fields?: string[];
    [setting: string]: unknown;
  } = {}): Promise<SeededQueue> {
    const refs: Record<string, string> = {};
    for (const [name, schema] of Object.entries(scorers)) refs[name] = await this.createScorer(name, schema);
    const { id } = await this.post('/annotation_queues', {
      name: 'Review',
      scorer_refs: Object.values(refs),
      optional_scorer_refs: optional.map((name) => refs[name]),
      ...settings,
    });
    const path = `/annotation_queues/${id}`;
    const callIds = await this.logCalls(calls);
    await this.post(`${path}/items`, { call_ids: callIds, display_fields });
    const { items } = await this.post(`${path}/items/query`);
    return { id, path, refs, callIds, itemIds: items.map((item: any) => item.id) };
  }

  /** Completes an item with answers by scorer object id. */
  complete(queue: SeededQueue, itemId: string, answers: Record<string, unknown>, more: object = {}): Promise<any> {
    return this.post(`${queue.path}/items/${itemId}/submit`, {
      submission_id: crypto.randomUUID(),
      annotation_state: 'completed',
      answers: Object.fromEntries(Object.entries(answers).map(([name, value]) => [queue.refs[name], value])),
      ...more,
    });
  }

  skip(queue: SeededQueue, itemId: string): Promise<any> {
    return this.complete(queue, itemId, {}, { annotation_state: 'skipped' });
  }
}
