import { z } from 'zod';
import { stringifyJson, tryParseJson } from '../../../domain/json/json-text.ts';
import { incomingTime } from '../../../domain/time.ts';
import { describeResponse, parseHttpUrl, sendRequest } from '../outbound/send-request.ts';

const TIMEOUT_MS = 120_000;
const MAX_BYTES = 400 * 1024 * 1024;
const TRIES = 5;

/** The other server has refused a request, or has failed on it again and again. */
export class WeaveError extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly retryAfterMs: number,
  ) {
    super(message);
  }
}

/** Speaks to another Weave trace server, which may be a Heddle. */
export class WeaveClient {
  readonly #base: string;

  constructor(
    address: string,
    private readonly key: string | undefined,
  ) {
    const url = parseHttpUrl(address);
    if (!url)
      throw new Error(
        'The address must be like https://trace.wandb.ai, with no name or password. The key goes in WANDB_API_KEY.',
      );
    this.#base = url.origin + url.pathname.replace(/\/+$/, '');
  }

  /** A request that is not safe to repeat must be given one try. */
  async send(path: string, fields: object, tries = TRIES): Promise<Buffer> {
    const url = this.#base + path;
    const headers: Record<string, string> = this.key
      ? { Authorization: `Basic ${Buffer.from(`api:${this.key}`).toString('base64')}` }
      : {};
    const response = await sendRequest({
      url,
      headers,
      body: stringifyJson(fields),
      timeoutMs: TIMEOUT_MS,
      maxBytes: MAX_BYTES,
      tries,
    });
    if (response.status === 200) return response.bytes;
    const advice = response.status === 401 || response.status === 403 ? ' Check WANDB_API_KEY.' : '';
    throw new WeaveError(
      response.status,
      `For ${path}, ${describeResponse(url, response, this.key)}${advice}`,
      response.retryAfterMs,
    );
  }

  async post<T>(path: string, fields: object, schema: z.ZodType<T>): Promise<T> {
    return this.#parse(path, (await this.send(path, fields)).toString(), schema);
  }

  async queryCalls(fields: object): Promise<RemoteCall[]> {
    const path = '/calls/stream_query';
    const lines = (await this.send(path, fields)).toString().split('\n');
    return lines.filter((line) => line.trim() !== '').map((line) => this.#parse(path, line, remoteCall));
  }

  #parse<T>(path: string, text: string, schema: z.ZodType<T>): T {
    const { data, success } = schema.safeParse(tryParseJson(text));
    if (success) return data;
    throw new Error(`The answer to ${path} is not what a Weave trace server gives. Is ${this.#base} its base?`);
  }
}

const remoteCall = z.looseObject({
  id: z.string(),
  trace_id: z.string(),
  started_at: incomingTime,
  ended_at: z.string().nullish(),
});
export type RemoteCall = z.infer<typeof remoteCall>;
