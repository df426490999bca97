import { fileTypeFromBuffer } from 'file-type';
import { Refusal } from '../../../domain/refusal.ts';
import { requireVisibleAttachment } from '../access/attachments.ts';
import type { Context } from '../context.ts';
import { bytesDigest, checkDigest } from './digests.ts';

/** These types cannot hold a script, unlike SVG. */
const SHOWN_IN_PAGES = /^(?:image\/(?:png|apng|jpeg|gif|webp|avif|bmp)|audio\/.+|video\/(?:webm|mp4))$/;

interface FileKey {
  project_id: string;
  digest: string;
  call_id?: string | null;
}

export async function saveFile(
  context: Context,
  request: { project_id: string; file: Buffer; expected_digest?: string | null },
): Promise<string> {
  const digest = bytesDigest(request.file);
  checkDigest(digest, request.expected_digest);
  await context.store.contents.put(request.project_id, [{ kind: 'file', digest, bytes: request.file }], context.now());
  return digest;
}

export async function readFile(context: Context, { project_id, digest, call_id }: FileKey): Promise<Buffer> {
  await requireVisibleAttachment(context, project_id, digest, call_id);
  const bytes = (await context.store.contents.get(project_id, 'file', [digest])).get(digest);
  if (!bytes) throw new Refusal(404, `There is no file ${digest} in this project.`);
  return bytes;
}

/**
 * Detects the type from the content, because the Node SDK calls every image `image.png`. Returns undefined if a page
 * must not show it.
 */
export async function detectMediaType(bytes: Buffer): Promise<string | undefined> {
  const type = await fileTypeFromBuffer(bytes.subarray(0, 4100)).catch(() => undefined);
  return type && SHOWN_IN_PAGES.test(type.mime) ? type.mime : undefined;
}
