import { createHash } from 'node:crypto';
import { canonicalJson } from '../../../domain/json/canonical-json.ts';
import { type Json, mapLeaves } from '../../../domain/json/json.ts';
import { Refusal } from '../../../domain/refusal.ts';

const EXTERNAL_REF = /^weave:\/\/\/([^/]+\/[^/]+)\//;

export function bytesDigest(bytes: string | Uint8Array): string {
  return createHash('sha256').update(bytes).digest('base64url').replaceAll('-', 'X').replaceAll('_', 'Y');
}

export function checkDigest(digest: string, expected: string | null | undefined): void {
  if (expected && expected !== digest) throw new Refusal(409, `The digest is ${digest}, not the expected ${expected}.`);
}

export function tableDigest(rowDigests: string[]): string {
  return createHash('sha256').update(rowDigests.join('')).digest('hex');
}

function internalProjectId(projectId: string): string {
  return Buffer.from(projectId).toString('base64');
}

/** Weave hashes a value with its refs in their internal form. */
export function valueDigest(value: Json): string {
  const internal = mapLeaves(value, (leaf) =>
    typeof leaf === 'string'
      ? leaf.replace(EXTERNAL_REF, (_, projectId: string) => `weave-trace-internal:///${internalProjectId(projectId)}/`)
      : leaf,
  );
  return bytesDigest(canonicalJson(internal));
}
