import { stringifyJson, tryParseJson } from '../../../domain/json/json-text.ts';
import type { Json } from '../../../domain/json/json.ts';
import { buildReplySchema, completePrompt } from '../../../domain/judges/prompt.ts';
import { type Judgement, readJudgement } from '../../../domain/judges/verdict.ts';
import { asObject } from '../../../domain/messages/shape.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { describeResponse, isPassingStatus, OutboundError, sendRequest } from '../outbound/send-request.ts';
import type { QueueJudge } from './load-judge.ts';
import type { ModelServer } from './model-server.ts';

const TRIES = 5;
const MAX_REPLY_BYTES = 4 * 1024 * 1024;
const MAX_REPLY_TOKENS = 1024;
/** Local servers take any word for a key, and blanking such a word would damage replies. */
const SHORTEST_REAL_KEY = 16;
const TOO_LONG = /context[ _](length|size|window)|maximum context|too long|too many tokens|reduce the length/i;
const FILTERED = /content[ _](filter|policy|management)/i;

export interface ModelReply {
  judgement: Judgement;
  /** The server's own count of tokens. */
  usage?: Json;
}

/**
 * Returns a function that asks the judge about one call's text. It throws an `OutboundError` if the server fails for now,
 * and a `Refusal` if it would refuse every call, as it does with a wrong key.
 */
export function createAsker(
  server: ModelServer,
  { judge, fieldSchema }: QueueJudge,
  signal: AbortSignal,
): (text: string) => Promise<ModelReply> {
  const { url, key, timeoutMs } = server;
  const headers: Record<string, string> = key ? { Authorization: `Bearer ${key}` } : {};
  const system = { role: 'system', content: completePrompt(judge.prompt, fieldSchema) };
  /** Not every model takes these. One that a server refuses by name is left out from then on. */
  const options = new Map<string, Json>([
    [
      'response_format',
      { type: 'json_schema', json_schema: { name: 'verdict', strict: true, schema: buildReplySchema(fieldSchema) } },
    ],
    ['temperature', 0],
    ['max_tokens', MAX_REPLY_TOKENS],
  ]);
  const ask = async (text: string): Promise<ModelReply> => {
    const sent = Object.fromEntries(options);
    const body = stringifyJson({ model: judge.model, messages: [system, { role: 'user', content: text }], ...sent });
    const response = await sendRequest({
      url,
      headers,
      body,
      timeoutMs,
      maxBytes: MAX_REPLY_BYTES,
      tries: TRIES,
      signal,
    });
    const said = response.bytes.toString();
    if (response.status === 200) {
      const reply = tryParseJson(key && key.length >= SHORTEST_REAL_KEY ? said.replaceAll(key, '…') : said);
      return { judgement: readJudgement(reply, fieldSchema), usage: asObject(reply).usage };
    }
    const message = describeResponse(url, response, key);
    if (isPassingStatus(response.status)) throw new OutboundError(message);
    const blamesRequest = response.status === 400 || response.status === 422;
    if (response.status === 413 || (blamesRequest && TOO_LONG.test(said)))
      return { judgement: { cause: 'too_long', message } };
    if (blamesRequest && FILTERED.test(said)) return { judgement: { cause: 'refused', message } };
    const refused = blamesRequest && Object.keys(sent).find((name) => said.includes(name));
    if (!refused)
      throw new Refusal(400, [401, 403].includes(response.status) ? `${message} Check HEDDLE_LLM_KEY.` : message);
    options.delete(refused);
    return ask(text);
  };
  return ask;
}
