import * as routes from '../../../domain/contract/files.ts';
import { detectMediaType, readFile, saveFile } from '../../services/objects/files.ts';
import { type Download, type Endpoint, implement } from '../endpoint.ts';

function download(digest: string, bytes: Buffer): Download {
  return { fileName: digest, mediaType: 'application/octet-stream', chunks: bytes };
}

export const fileEndpoints: Endpoint[] = [
  ...[routes.createFile, routes.createFiles].map((route) =>
    implement(route, async (context, request) => ({ digest: await saveFile(context, request) })),
  ),
  ...[routes.readFile, routes.readFiles].map((route) =>
    implement(route, async (context, key) => download(key.digest, await readFile(context, key))),
  ),
  implement(routes.readMedia, async (context, key) => {
    const bytes = await readFile(context, key);
    const mediaType = await detectMediaType(bytes);
    return mediaType ? { mediaType, chunks: bytes } : download(key.digest, bytes);
  }),
];
