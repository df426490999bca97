import { Refusal } from '../../../domain/refusal.ts';
import { parseHttpUrl } from '../outbound/send-request.ts';

/** An OpenAI-compatible server. It comes from the environment alone, so its key is never stored. */
export interface ModelServer {
  /** The address of its chat completions. */
  url: string;
  host: string;
  key: string | undefined;
  timeoutMs: number;
}

const DEFAULT_TIMEOUT_SECONDS = 120;

export function readModelServer(env: NodeJS.ProcessEnv): ModelServer | undefined {
  const { HEDDLE_LLM_URL: base, HEDDLE_LLM_KEY: key, HEDDLE_LLM_TIMEOUT: timeout } = env;
  if (!base) return undefined;
  const url = parseHttpUrl(base);
  // The errors quote no value, since any of them may hold the key.
  if (!url)
    throw new Error('HEDDLE_LLM_URL must be an address such as http://127.0.0.1:11434/v1, with no name or password.');
  if (key && !/^[!-~]+$/.test(key.trim()))
    throw new Error('HEDDLE_LLM_KEY holds characters that a header cannot carry.');
  const seconds = timeout ? Number(timeout) : DEFAULT_TIMEOUT_SECONDS;
  if (!(seconds > 0 && seconds <= 86_400)) throw new Error('HEDDLE_LLM_TIMEOUT must be a number of seconds.');
  url.pathname = `${url.pathname.replace(/\/+$/, '')}/chat/completions`;
  return { url: url.href, host: url.host, key: key?.trim(), timeoutMs: seconds * 1000 };
}

export function requireModelServer({ modelServer }: { modelServer?: ModelServer }): ModelServer {
  if (modelServer) return modelServer;
  throw new Refusal(
    409,
    'No model server is set. Start Heddle with HEDDLE_LLM_URL, and HEDDLE_LLM_KEY if it needs one.',
  );
}
