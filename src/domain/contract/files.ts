import { z } from 'zod';
import { inProject, containingCallId } from '../common-schemas.ts';
import { defineRoute } from './route.ts';

export const createFile = defineRoute({
  method: 'POST',
  path: '/file/create',
  summary: 'Save a file under the digest of its bytes',
  access: 'manager',
  body: 'form',
  request: inProject.extend({ expected_digest: z.string().nullish() }),
  response: z.object({ digest: z.string() }),
});

export const readFile = defineRoute({
  method: 'POST',
  path: '/file/content',
  summary: "Read a file's bytes",
  access: 'annotator',
  request: inProject.extend({ digest: z.string(), call_id: containingCallId }),
  response: z.string(),
  reply: { download: ['application/octet-stream'] },
});

// Older Python SDKs call these two routes under `/files`.
export const createFiles = defineRoute({ ...createFile, path: '/files/create' });
export const readFiles = defineRoute({ ...readFile, path: '/files/content' });

export const readMedia = defineRoute({
  ...readFile,
  method: 'GET',
  path: '/file/media',
  summary: 'Read a file for a page: a raster image or a sound under its own media type, anything else as a download',
  reply: { download: ['image/*', 'audio/*', 'application/octet-stream'] },
});
