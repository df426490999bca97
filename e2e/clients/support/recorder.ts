import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { gunzipSync } from 'node:zlib';
import { serve } from '@hono/node-server';
import { Hono } from 'hono';
import type { RecordedRequest } from './recordings.ts';
import { standInModel } from './stand-in-model.ts';

const WRITES = /\/(?:traces|logs|create|start|end|complete|upsert_batch)$/;
const KEPT_HEADERS = ['content-type', 'project_id'];

export interface Recorder {
  url: string;
  requests: RecordedRequest[];
  close(): void;
}

/** Serves the stand-in model under `/model`. Everything else is passed on to Heddle, and the writes are kept. */
export async function startRecorder(heddleUrl: string): Promise<Recorder> {
  const requests: RecordedRequest[] = [];
  const app = new Hono().route('/model', standInModel).all('*', async ({ req }) => {
    const sent = Buffer.from(await req.arrayBuffer());
    const body = req.header('content-encoding') === 'gzip' ? gunzipSync(sent) : sent;
    const headers = Object.fromEntries(Object.entries(req.header()).filter(([name]) => KEPT_HEADERS.includes(name)));
    const isPost = req.method === 'POST';
    if (isPost && WRITES.test(req.path)) {
      const isJson = headers['content-type']?.includes('json') ?? true;
      requests.push({
        path: req.path,
        headers,
        ...(isJson ? { text: body.toString() } : { base64: body.toString('base64') }),
      });
    }
    return fetch(heddleUrl + req.path, { method: req.method, headers, body: isPost ? body : undefined });
  });
  const server = serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 });
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  return { url: `http://127.0.0.1:${port}`, requests, close: () => void server.close() };
}
