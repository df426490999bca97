// Written by `npm run generate` from src/domain/contract. Do not edit.
import { readMedia } from '../../../domain/contract/files.ts';
import { type RequestOf } from '../../../domain/contract/route.ts';
import { buildRouteUrl } from '../client.ts';

/** Read a file for a page: a raster image or a sound under its own media type, anything else as a download. */
export function readMediaUrl(request: RequestOf<typeof readMedia>): string {
  return buildRouteUrl(readMedia, request);
}
