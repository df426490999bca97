import { readFileSync } from 'node:fs';
import type { Client } from '../../../src/server/testing/client.ts';

/** One request that a client sent. Its body is `text` if it is JSON, and `base64` otherwise. */
export interface RecordedRequest {
  path: string;
  headers: Record<string, string>;
  text?: string;
  base64?: string;
}

export function getRecordingFile(name: string): URL {
  return new URL(`../recordings/${name}.json`, import.meta.url);
}

export function readRecording(name: string): RecordedRequest[] {
  return JSON.parse(readFileSync(getRecordingFile(name), 'utf8')) as RecordedRequest[];
}

/** Sends the requests in order, and throws if one is refused. */
export async function replay(api: Client, requests: RecordedRequest[]): Promise<void> {
  for (const { path, headers, text, base64 = '' } of requests) {
    const response = await api.fetch(path, { method: 'POST', headers, body: text ?? Buffer.from(base64, 'base64') });
    const answer = await response.text();
    if (!response.ok) throw new Error(`${path} gave ${response.status}: ${answer}`);
  }
}
